"""The rules as packers obey them. Each is compiled here, once; `loadplanner.rules` judges the result on its own."""
