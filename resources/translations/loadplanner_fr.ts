<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file} : trop volumineux pour la mémoire de cet ordinateur. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file} : n’indique aucun véhicule. Ajoutez-en un, par exemple --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>Le plan n’enfreint aucune règle.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .xlsx or .csv.</source>
      <translation>{file} : indiquez un nom qui se termine par .pdf, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file} : ne contient aucun plan. Créez-en un avec « loadplanner plan ».</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file} : son dossier n’existe pas. Créez-le ou choisissez-en un autre.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file} : c’est le fichier de commandes lui-même. Donnez un autre nom à --out.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>Les corrections mémorisées pour cette présentation sont appliquées. --fresh les ignore.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Avertissement : {message}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator attend un caractère, « tab » ou « space ».</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag} : écrivez COLONNE=SENS, avec l’une de ces valeurs : {list}.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag} : « {unit} » n’est pas une unité pour cette colonne.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag} : le tableau n’a pas de colonne « {name} ». Indiquez sa lettre.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Feuille « {name} »</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>not read</source>
      <translation>non lue</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>La ligne {row} est ignorée : {reason}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Autres lignes ignorées : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Lignes : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name} : {own} (le fichier indique {stated})</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Véhicules : {list}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Palettes montées : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Cartons en messagerie : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Colis en groupage : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Les prix des modèles sont des exemples.</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Reste à quai : {count} × {goods} : {reason}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Autres lignes restées à quai : {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Chargé : {volume}, optimal</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Chargé : {volume}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Coût : {cost}, optimal</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Coût : {cost} ; aucun plan ne coûte moins de {bound}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Coût : {cost}</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Une palette ne peut pas aller dans un carton.</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Aucun carton n’a de tarif pour la zone de ce client.</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} ne peut pas recevoir ceci. {reason}</translation>
    </message>
    <message>
      <location filename="../../editing/dock.py" />
      <source>taken out by hand</source>
      <translation>retiré à la main</translation>
    </message>
    <message>
      <location filename="../../editing/fleet.py" />
      <source>not planned yet</source>
      <translation>pas encore planifié</translation>
    </message>
    <message>
      <location filename="../../editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>son véhicule a été supprimé</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Sélectionnez d’abord un colis.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>La sélection est verrouillée. Déverrouillez-la pour la déplacer.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Ce véhicule est verrouillé. Déverrouillez-le pour modifier son chargement.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} doit rester dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} ne peut pas reposer sur une autre face.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} n’a pas de tarif de groupage. Saisissez-en un sous « Clients ».</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>The order</source>
      <translation>La commande</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>{vehicle} peut en recevoir {found} sur {wanted} selon les règles. Imposez le camion pour ces marchandises et replanifiez.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>mode imposé ; replanifiez pour l’expédier</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>Un autre mode d’expédition est imposé pour {name}. Libérez d’abord le mode.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>Il faut d’abord palettiser {name}. Replanifiez.</translation>
    </message>
    <message>
      <location filename="../../editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>Il n’y a plus de place dans cette direction.</translation>
    </message>
    <message>
      <location filename="../../editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} déborderait de la palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../editing/pallets.py" />
      <source>built by hand</source>
      <translation>palette montée à la main</translation>
    </message>
    <message>
      <location filename="../../editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>modifié après la planification</translation>
    </message>
    <message>
      <location filename="../../editing/repair.py" />
      <source>taken out by the repair</source>
      <translation>retiré par la réparation</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>pas de place dans l’autre véhicule</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Aucune place dans ce véhicule ne respecte les règles. Faites-y glisser le colis pour voir pourquoi.</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} n’a pas de dimensions et ne peut donc partir qu’en messagerie ou en groupage.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>Impossible d’enregistrer {file} ({reason}). Rien n’a été écrasé. Vérifiez le dossier, libérez de l’espace ou fermez le programme qui l’a ouvert.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>Impossible d’enregistrer {file}, car ce n’est pas un fichier ordinaire. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} est en lecture seule. Enregistrez sous un autre nom.</translation>
    </message>
    <message>
      <location filename="../../files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>La formule {cell} n’a pas de valeur enregistrée. Ouvrez le fichier dans un tableur et réenregistrez-le.</translation>
    </message>
    <message>
      <location filename="../../files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>La cellule contient l’erreur {cell}. Corrigez sa formule ou saisissez la valeur.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} est une date ou une heure. Mettez la colonne au format nombre et ressaisissez la valeur.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} n’est pas un nombre. Saisissez un seul nombre, avec ou sans unité.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} peut signifier {small} ou {large}. Indiquez le séparateur décimal ou écrivez la valeur autrement.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} n’est ni oui ni non. Saisissez l’un des deux.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} ne donne pas trois dimensions. Écrivez-les ainsi : 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} n’est pas un nombre entier. Corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} a une unité qui ne convient pas ici. Corrigez-la.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} n’est pas reconnu ici. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} doit être un nombre, écrit sans guillemets.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} doit être un nombre entier.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} doit figurer parmi {options}.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} doit être un texte entre guillemets.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} doit être true ou false.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} doit être une liste de {count} nombres.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} doit être une liste, entre crochets.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} doit être une entrée, entre accolades.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Ceci est imbriqué sur plus de {most} niveaux.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Cette clé est inconnue. Écrivez "{key}" si c’est ce que vous vouliez.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Cette clé manque. Est-elle écrite "{key}" ici ?</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Cette clé manque. Ajoutez-la.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This</source>
      <translation>Ceci</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>Impossible d’ouvrir {file} ({reason}). Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} dépasse la limite de {limit} Mo d’un fichier de projet. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, ligne {line} : ce n’est pas du texte UTF-8. Enregistrez le fichier de projet en UTF-8.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} n’indique pas d’unités. Ajoutez {example}, ou les vôtres.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} donne des poids sans unité. Ajoutez "weight": "kg", ou votre unité, à "units".</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} n’est pas un fichier de projet LoadPlanner, lequel contient "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} n’a pas de version utilisable. Écrivez "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} a été enregistré par un LoadPlanner plus récent, au format version {version} ; celui-ci lit jusqu’à la version {known}. Mettez LoadPlanner à jour pour l’ouvrir.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file} : et au moins {more} de plus.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, ligne {line} : {value} n’est pas un nombre. Remplacez-le par la valeur réelle.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file} : la clé "{key}" figure deux fois dans une entrée. Gardez la bonne.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} est vide.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} contient plus de {most} valeurs. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, ligne {line}, colonne {column} : {fault}. Le fichier est tronqué ou n’est pas un fichier de projet.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} est trop imbriqué ou contient un nombre sans fin ; ce n’est pas un fichier de projet.</translation>
    </message>
    <message>
      <location filename="../../files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file} : indiquez un nom qui se termine par .loadplan, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file} : ouverture impossible ({why}). Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Les clients sont lus dans les lignes intercalées entre les lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} est lu comme {other}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>Stop {stop}</source>
      <translation>Arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} a un autre arrêt ailleurs. Donnez-lui un seul arrêt.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}, arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>This line names no customer, and goes to the first stop.</source>
      <translation>Cette ligne n’indique aucun client et va au premier arrêt.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>La colonne {column} n’est pas lue, car elle ne cite aucun des types de palette {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>Le tableau n’a pas de colonne {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} est lue comme la quantité, et {other} ne l’est pas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Say which one to ignore.</source>
      <translation>Les colonnes {first} et {second} ressemblent toutes deux à « {meaning} » et diffèrent. Indiquez laquelle ignorer.</translation>
    </message>
    <message>
      <location filename="../../files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>L’unité « {unit} » n’existe pas. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>With package numbers in {numbers}, {units} may count the pieces to load or the units inside. Say which.</source>
      <translation>Avec des numéros de colis dans {numbers}, {units} peut compter les colis à charger ou les unités qu’ils contiennent. Précisez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>La colonne {count} est lue comme les colis à charger, et {units} comme les unités contenues.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>Les dimensions sont celles d’un colis ; {column} est donc lue en colis.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} ressemble à des numéros de colis, mais est lue comme le nombre de colis à charger.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} compte d’autres palettes ou colis que ceux qui sont mesurés. Indiquez quelle colonne compte ces derniers.</translation>
    </message>
    <message>
      <location filename="../../files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>Le point est lu comme séparateur décimal, car sinon les nombres n’ont pas de sens.</translation>
    </message>
    <message>
      <location filename="../../files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>La virgule est lue comme séparateur décimal, car sinon les nombres n’ont pas de sens.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Cette ligne a des unités mais aucun colis : rien n’en est chargé.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>La quantité manque. Saisissez-la, ou 0 pour écarter la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} unités à {each} par colis laissent un colis incomplet, qui compte pour un colis entier.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} n’a pas d’unité. Remplissez la colonne des unités.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>These package numbers repeat or run backwards. Give each package one row, or add a count.</source>
      <translation>Ces numéros de colis se répètent ou décroissent. Donnez une ligne à chaque colis ou ajoutez un nombre de colis.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Les colis sont comptés d’après les numéros de colis dans {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>Les dimensions sont lues en {unit}, ce qui donne les volumes de {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>La colonne {column} n’est pas lue, car ses cellules ne correspondent pas à « {meaning} ».</translation>
    </message>
    <message>
      <location filename="../../files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Une cellule vide dans {column} est lue comme non.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>Les dimensions sont tirées de la feuille « {name} ».</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>Il n’y a aucun contenu.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>Aucun des en-têtes n’est reconnu. Indiquez ce que contient chaque colonne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>Aucun en-tête tel que Référence, Longueur, Largeur, Hauteur, Quantité n’a été trouvé. Indiquez ce que contient chaque colonne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file} : provient d’un LoadPlanner plus récent. Mettez LoadPlanner à jour pour l’utiliser.</translation>
    </message>
    <message>
      <location filename="../../files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file} : les corrections mémorisées sont illisibles. Supprimez ce fichier.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>Row {row}</source>
      <translation>Ligne {row}</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>La colonne {column} est lue comme des unités, conditionnées selon la base articles.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Aucune colonne ne donne de dimensions, et la base articles ne connaît aucun de ces articles. Indiquez les colonnes des dimensions ou ajoutez les articles à la base.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>Aucune colonne trouvée pour : {list}. Indiquez les colonnes correspondantes.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Le poids manque : {name} compte donc pour un poids nul.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>Il manque « {side} » pour {name}. Saisissez cette valeur.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} a un volume mais pas de dimensions, ce qui n’est permis qu’en messagerie. Saisissez ses dimensions.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} n’a de dimensions ni ici ni dans la base articles. Ajoutez-les ou écartez la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} n’est ni un numéro de colis ni une plage telle que 1-5. Saisissez-le comme texte.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} est une dimension invraisemblable pour un colis. Vérifiez les nombres et leur unité.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} par colis donne une densité de {density} kg/m³, plus que le plomb. Vérifiez les unités, et si le poids est celui de la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} par colis donne une densité de {density} kg/m³, moins que la mousse. Vérifiez le poids et les unités.</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file} : et {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Weight</source>
      <translation>Poids</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Article number</source>
      <translation>Référence</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Description</source>
      <translation>Désignation</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Pieces to load</source>
      <translation>Colis à charger</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Longueur × largeur × hauteur</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Diamètre</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of a piece</source>
      <translation>Poids d’un colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Poids de la ligne</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Poids d’une unité contenue</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Volume of a piece</source>
      <translation>Volume d’un colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Volume de la ligne</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Units inside, in all</source>
      <translation>Unités contenues, au total</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Unités par colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Numéros de colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Dernier numéro de colis</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Unité des dimensions</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Unité du poids</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Customer</source>
      <translation>Client</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Stop</source>
      <translation>Arrêt</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Stackable</source>
      <translation>Gerbable</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Not stackable</source>
      <translation>Non gerbable</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Sides that may be vertical</source>
      <translation>Côtés pouvant être verticaux</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>This side up</source>
      <translation>Ne pas renverser</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Peut être basculé</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May be turned</source>
      <translation>Peut être pivoté</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>Ne pas pivoter</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Floor only</source>
      <translation>Au sol seulement</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Most weight on top</source>
      <translation>Charge max. dessus</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Most layers</source>
      <translation>Couches max.</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Group kept together</source>
      <translation>Groupe indissociable</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Pallet type</source>
      <translation>Type de palette</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May go by courier</source>
      <translation>Messagerie autorisée</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Way of shipping</source>
      <translation>Mode d’expédition</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file} : dépasse la limite de {count} lignes de commande. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>Il n’y a aucune ligne de commande sous l’en-tête.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>Les lignes masquées ou filtrées sont lues aussi : {count}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>Le texte est lu en {encoding}. Vérifiez que les noms s’affichent correctement.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Cette ligne a plus de cellules que l’en-tête. Mettez entre guillemets toute cellule qui contient le séparateur.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>La dernière ligne est plus courte que les autres. Vérifiez que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Écartée par vous</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>La quantité est 0</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Empty</source>
      <translation>Vide</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Au-dessus de l’en-tête</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Cette ligne contient des nombres mais se trouve au-dessus de l’en-tête : elle est écartée.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The header again</source>
      <translation>En-tête répété</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The title again</source>
      <translation>Titre répété</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Another header</source>
      <translation>Autre en-tête</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Un tableau avec un autre en-tête commence ici. Placez-le dans un fichier à part.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A note</source>
      <translation>Une note</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Ni dimensions ni quantité</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} n’a ni dimensions ni quantité : la ligne est écartée.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Cette ligne est lue comme de la marchandise, bien qu’elle soit appelée total.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A total</source>
      <translation>Un total</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Packed with row {row}</source>
      <translation>Emballé avec la ligne {row}</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Cette ligne a un poids mais pas de colis propre. Ajoutez son poids à la ligne {row} ou donnez-lui des dimensions.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Cette ligne n’a pas de colis propre et est considérée comme emballée avec la ligne {row}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file} : n’a pas de feuille « {name} ». Ses feuilles sont : {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines; only "{name}" is read.</source>
      <translation>Les feuilles {list} contiennent toutes des lignes de commande ; seule « {name} » est lue.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Choose one.</source>
      <translation>Les feuilles {list} contiennent toutes des lignes de commande. Choisissez-en une.</translation>
    </message>
    <message>
      <location filename="../../files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>Le total du fichier est {stated}, mais ses lignes totalisent {own}. Cherchez des lignes manquantes ou mal lues.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>Le fichier donne {column} en {unit} : {given} ne s’y applique donc pas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>Le fichier ne donne pas d’unité pour {columns}. Choisissez parmi {units}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>La colonne {column} est lue en {unit}, comme l’indique le texte autour du tableau.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>Aucune quantité n’a été trouvée. Indiquez si {column} est la quantité ou s’il faut l’ignorer.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Aucune colonne ne donne de quantité : chaque ligne vaut un colis.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>Aucun poids n’a été trouvé, et la colonne {column} n’est pas lue. Si c’est le poids, indiquez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>La colonne {column} contient oui ou non et n’est pas lue. Si c’est une règle de chargement, indiquez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>La quantité est en {cell}, mais elle est lue en colis. Vérifiez-la.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>{cell} is not read. Mark such goods as not stackable.</source>
      <translation>{cell} n’est pas lu. Marquez ces marchandises comme non gerbables.</translation>
    </message>
    <message>
      <location filename="../../files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>La colonne {column} n’est pas lue : elle n’a pas d’unité et ne correspond pas aux dimensions.</translation>
    </message>
    <message>
      <location filename="../../files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>Le fichier indique {stated}, mais les dimensions donnent {volume}. Vérifiez les dimensions, leur unité et la quantité.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>La colonne {column} est lue comme « {meaning} », ce qui concorde avec les autres poids.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>La colonne {column} est lue comme « {meaning} », ce qui donne le total du fichier.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>La colonne {column} est lue comme « {meaning} », comme l’indique le texte autour du tableau.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>La colonne {column} est lue comme « {meaning} », seule lecture compatible avec les dimensions.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>La colonne {column} est lue comme le poids d’un colis, et non de la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>La colonne {column} est lue comme « {meaning} », comme le volume voisin.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Pour un seul colis, ce poids donne une densité invraisemblable. Corrigez-le ou indiquez si {column} est le poids d’un colis ou de toute la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} peut être le poids d’un colis ou de toute la ligne. Précisez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} peut être le poids d’un colis ou d’une unité qu’il contient. Précisez-le.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>Le fichier ne donne que le poids net : l’emballage n’est pas compté.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Aucune colonne ne donne les unités contenues : leur poids est donc inutilisable.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>One weight is merged over several lines. Give each line its own.</source>
      <translation>Un poids est fusionné sur plusieurs lignes. Donnez à chaque ligne le sien.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Les unités contenues manquent : le colis n’a donc pas de poids. Saisissez-les.</translation>
    </message>
    <message>
      <location filename="../../files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>Le modèle de véhicule « {name} » n’existe pas. Choisissez parmi {names}.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>clipboard</source>
      <translation>presse-papiers</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>Aucune grille tarifaire n’a été trouvée. Copiez une colonne de poids avec ses colonnes de prix.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} n’est pas un poids. Donnez à chaque prix le poids jusqu’auquel il s’applique.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} ne dépasse pas le poids précédent. Triez les poids.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Le prix manque. Saisissez-le.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Ligne {row}, colonne {column} : {problem}</translation>
    </message>
    <message>
      <location filename="../../files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file} : s’étend jusqu’à la cellule {cell}, au-delà de la limite de {cells} cellules ou {rows} lignes. Supprimez les cellules isolées ou copiez les lignes de commande dans un nouveau fichier.</translation>
    </message>
    <message>
      <location filename="../../files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>L’encodage « {name} » n’existe pas. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, ligne {line} : n’est pas du texte {encoding}, ou est tronqué. Choisissez le bon encodage ou enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>cellule {cell}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>column {column}</source>
      <translation>colonne {column}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>feuille « {name} »</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, ligne {line} : contient un caractère NUL. Supprimez-le.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file} : n’est ni un classeur ni un tableau en texte brut. Ouvrez-le dans un tableur et enregistrez-le en .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file} : dépasse la limite de {size} Mo d’un fichier de commandes. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file} : est tronqué, endommagé, protégé par mot de passe ou n’est pas un classeur. Ouvrez-le dans un tableur et enregistrez-le en .xlsx sans mot de passe.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file} : dépasse la limite de {size} Mo une fois décompressé. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file} : dépasse la limite de {count} feuilles. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, ligne {row} : un guillemet n’est pas fermé, ou le fichier est tronqué. Corrigez la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder} : création impossible ({why}).</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>La référence de l’article. Elle peut figurer sur plusieurs lignes.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Un nom de la feuille « Customers ». Laissez vide s’il n’y a qu’un client.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>Les cartons, caisses ou palettes à charger, et non les unités qu’ils contiennent.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>D’un colis, emballage compris. Laissez les dimensions vides pour un article de la base articles.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>Le poids brut d’un colis, et non de toute la ligne.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Seulement pour les articles de messagerie sans dimensions, ou si le groupage facture un autre volume que celui des dimensions.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Les côtés qui peuvent être verticaux. Vide signifie la hauteur : ne pas renverser.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With no, its length runs along the vehicle. Empty means yes.</source>
      <translation>Si non, il reste dans le sens de la longueur du véhicule. Vide signifie oui.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With no, nothing rests on it. Empty means yes.</source>
      <translation>Si non, rien ne repose dessus. Vide signifie oui.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most weight that may rest on one piece. Empty means no limit.</source>
      <translation>Le poids maximal pouvant reposer sur un colis. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Le nombre maximal de colis dans une pile. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, it stands on the floor. Empty means no.</source>
      <translation>Si oui, il repose au sol. Vide signifie non.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Si tout ne rentre pas, les nombres les plus élevés partent en premier.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>Les lignes d’un groupe partent en entier ou pas du tout.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The pallet type that it is first built onto: a preset, or a name from the sheet Pallets.</source>
      <translation>Le type de palette sur lequel il est d’abord monté : un modèle ou un nom de la feuille « Pallets ».</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, it may go by courier carton. Empty means no.</source>
      <translation>Si oui, il peut partir en carton de messagerie. Vide signifie non.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Laissez vide pour que le planificateur choisisse le mode le moins cher.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Si vous remplissez cette feuille, indiquez tous les clients cités dans les commandes.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>L’arrêt 1 est déchargé en premier. Des clients peuvent partager un arrêt.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Tout tarif de groupage ouvre le groupage à ce client. Le montant le plus élevé s’applique.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Pour chaque tranche supplémentaire, ajoutez une ligne avec le même client.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Deck included.</source>
      <translation>Palette comprise.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>La zone de messagerie. Elle sélectionne les cartons de cette zone.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Choisissez un modèle et laissez ses dimensions vides, ou saisissez un nom et les dimensions intérieures.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>Le poids maximal des marchandises. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Pour un véhicule. Pour une liaison, ajoutez une colonne telle que « Cost 40HC » à la feuille « Customers ».</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Le nombre disponible. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The steer axle or the kingpin, from the front wall.</source>
      <translation>L’essieu directeur ou le pivot d’attelage, depuis la paroi avant.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Depuis l’avant × depuis la gauche × depuis le sol. Une ligne par obstacle.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Choisissez un modèle et laissez ses dimensions vides, ou décrivez la palette vide.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The built pallet, deck included.</source>
      <translation>La palette montée, support compris.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>Le poids maximal des cartons.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Un carton de messagerie. Donnez-lui une ligne par tranche de son tarif.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>Le poids maximal de la tranche. Celui de la dernière est la limite du carton.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>Le prix est le prix de base plus le taux appliqué au poids total.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>cost: ship everything as cheaply as possible. fill: load as much as the vehicles hold.</source>
      <translation>cost : tout expédier au moindre coût. fill : charger autant que les véhicules peuvent contenir.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>La part de la base d’un colis qui doit être en appui, par exemple 80 %.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>free: no rule. reachable: no later stop's piece is in the way. zones: one customer behind another.</source>
      <translation>free : aucune règle. reachable : aucun colis d’un arrêt ultérieur ne gêne. zones : un client derrière l’autre.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>In one vehicle. Empty means no limit.</source>
      <translation>Dans un véhicule. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A customer who shares a vehicle has all its goods in that one.</source>
      <translation>Un client qui partage un véhicule y a toutes ses marchandises.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Each customer goes wholly by vehicle, by LTL or by courier.</source>
      <translation>Chaque client est livré entièrement par véhicule, en groupage ou en messagerie.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>L’écart admis entre le centre de gravité et le milieu, par exemple 5 %.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The share of a pallet's top that must be flat for it to carry another.</source>
      <translation>La part du dessus d’une palette qui doit être plane pour en porter une autre.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, a pallet takes any lines of one customer.</source>
      <translation>Si oui, une palette reçoit n’importe quelles lignes d’un même client.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Espace libre entre colis côte à côte.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room to the walls.</source>
      <translation>Espace libre jusqu’aux parois.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room under the roof.</source>
      <translation>Espace libre sous le toit.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Poids ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Article</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Step</source>
      <translation>Étape</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Depuis l’avant ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Depuis la gauche ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Depuis le sol ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>En long ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>En travers ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>En hauteur ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Volume ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Expédié dans</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Règles enfreintes</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Où</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problème</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Liste de chargement</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Véhicule</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Palettes montées</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palette</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Cartons préparés</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Numéro</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Carton</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>En groupage</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>Non expédié</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Groupage pour {customer}</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Cartons en messagerie</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palette {name}</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Cette feuille n’est pas lue, car elle n’est pas présentée comme dans le formulaire.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Le paramètre « {name} » manque. Ajoutez-le.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} n’est pas une règle. Choisissez parmi : {list}.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>Il manque « {name} » pour {entry}. Ajoutez cette valeur.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Ce classeur provient d’un LoadPlanner plus récent. Mettez LoadPlanner à jour pour l’ouvrir.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Cette feuille n’est pas lue, car elle n’a pas de colonne « {name} ».</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>La colonne {name} n’est pas lue. Le formulaire montre les en-têtes.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} n’a pas d’unité. Ajoutez-en une à son en-tête.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Remplissez la feuille « Orders » : une ligne par article, avec ses dimensions et le poids d’un colis.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>Les autres feuilles peuvent rester vides. Les véhicules peuvent aussi être choisis dans LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Pointez un en-tête pour voir sa note. Vous pouvez supprimer les colonnes inutiles.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Pour utiliser une autre unité, changez-la dans l’en-tête : mm, cm, m, in ou ft, et g, kg, t ou lb.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>Ce formulaire est facultatif. LoadPlanner lit la plupart des listes de colisage telles quelles.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Help</source>
      <translation>Aide</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>Comment remplir ce classeur</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Camion imposé</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Groupage imposé</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Messagerie imposée</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Facturé au volume</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Facturé au poids</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Facturé au mètre plancher</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Facturé à l’emplacement palette</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Minimum de perception</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>No customer</source>
      <translation>Aucun client</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Camion dédié</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Camions dédiés</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Camion partagé</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>LTL</source>
      <translation>Groupage</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Courier</source>
      <translation>Messagerie</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Une partie de ses marchandises n’est pas expédiée.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price} ; le camion le moins cher coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price} ; un camion dédié coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price} ; le groupage coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price} ; la messagerie coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, mode imposé.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price} ; aucun autre mode n’a été trouvé pour toutes ses marchandises.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Tout en groupage coûterait {all}, soit {sum} de moins que ce plan.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Ce plan coûte autant que de tout envoyer en groupage.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Tout en groupage coûterait {all}. Ce plan économise {sum}, soit {share}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palette {name} : {lines}</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} ne doit pas dépasser 10 km.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} ne doit pas dépasser un million de tonnes.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} ne doit pas dépasser un milliard.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} ne doit pas dépasser mille milliards.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} ne doit pas dépasser 1 : écrivez 0.8 pour 80 %.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} ne doit pas dépasser un kilomètre cube.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} dépasse ce qui est admis pour un taux.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>entry {number}</source>
      <translation>entrée {number}</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>{quantity} donne {pieces} colis au total. Un projet en contient au plus {most} : corrigez la quantité ou scindez la commande.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} doit dépasser 0.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} ne doit pas être en dessous de 0.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The value</source>
      <translation>La valeur</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>« {name} » ne figure pas dans ce projet. Ajoutez-le ou corrigez le nom.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Indiquez ici un article ou une palette.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name an item here.</source>
      <translation>Indiquez ici un article.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>Le code est vide. Donnez-lui un nom.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>Le code est utilisé deux fois. Donnez à chaque entrée le sien.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Une dimension manque. Indiquez longueur, largeur et hauteur ; seuls les articles de messagerie peuvent n’avoir qu’un volume.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Indiquez au moins un côté pouvant être vertical.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>« {name} » ne figure pas parmi les clients. Ajoutez-le ou corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>« {name} » ne figure pas parmi les palettes. Ajoutez-le ou corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>« {name} » ne figure pas parmi les véhicules. Corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>L’essieu arrière doit se trouver derrière l’essieu avant ou le pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>L’essieu moteur doit se trouver derrière l’essieu directeur.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Indiquez au moins une tranche, par poids croissant.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Indiquez à la fois longueur, largeur et hauteur, ou aucune des trois.</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Front axle</source>
      <translation>Essieu avant</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Rear axle</source>
      <translation>Essieu arrière</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Steer axle</source>
      <translation>Essieu directeur</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Drive axle</source>
      <translation>Essieu moteur</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Kingpin</source>
      <translation>Pivot d’attelage</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Cette méthode remplit un seul véhicule. Réglez l’objectif sur « fill », avec un seul véhicule disponible.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Cette méthode ne charge que des colis en vrac. Elle ne monte pas de palettes et n’utilise ni groupage ni messagerie.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Cette méthode accepte au plus {most} colis. Omettez --method.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>no room was found for it</source>
      <translation>aucune place trouvée</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Cette méthode ne planifie que des cartons de messagerie, or le projet a aussi des véhicules ou des tarifs de groupage.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Cette méthode ne planifie que des cartons de messagerie, or un autre mode est imposé pour certaines marchandises.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Cette méthode accepte un type de carton par client, or le projet en propose plusieurs.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Cette méthode compte les marchandises au poids et au volume et ne peut pas respecter les dimensions d’un carton.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Cette méthode accepte au plus {count} colis par client.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>Les cartons de messagerie sont planifiés pour l’objectif « cost », or ce projet a l’objectif « fill ».</translation>
    </message>
    <message>
      <location filename="../../planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>ne part qu’avec {item}, qui ne peut pas partir</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>non marqué comme article de messagerie</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>aucun carton n’a de tarif pour la zone {zone}</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>son client n’a pas de zone, et chaque carton en a une</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>le projet n’a aucun carton</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>plus grand que tous les cartons</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>trop lourd pour tous les cartons assez grands</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>chaque carton qui peut le contenir a un poids volumétrique supérieur à la limite de son tarif</translation>
    </message>
    <message>
      <location filename="../../planning/fill/single.py" />
      <source>there is no room left for it</source>
      <translation>il ne reste plus de place</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>no vehicle is left for it</source>
      <translation>il ne reste plus de véhicule</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>aucune place ne respecte les charges par essieu et l’équilibre</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>the obstacles leave no room for it</source>
      <translation>les obstacles ne lui laissent pas de place</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/methods.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>La méthode che exige l’objectif « cost » et des marchandises en vrac qui rentrent, sans groupes, modes imposés ni share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../planning/floors/yard.py" />
      <source>no available vehicle can take it</source>
      <translation>aucun véhicule disponible ne peut le prendre</translation>
    </message>
    <message>
      <location filename="../../planning/floors/yard.py" />
      <source>it fits no vehicle</source>
      <translation>ne rentre dans aucun véhicule</translation>
    </message>
    <message>
      <location filename="../../planning/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>son groupe part en entier ou pas du tout, et ne rentre pas</translation>
    </message>
    <message>
      <location filename="../../planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>aucun mode d’expédition valable n’a été trouvé</translation>
    </message>
    <message>
      <location filename="../../planning/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>La méthode « {name} » n’existe pas. Choisissez parmi {names}.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>une partie de son groupe ne peut pas être palettisée</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>déborderait de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>plus lourd que la charge utile de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>dépasse la hauteur limite de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/methods.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Cette méthode ne planifie que des véhicules : ni groupage, ni messagerie, ni règle de partage d’un véhicule.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/methods.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Cette méthode exige un seul type de véhicule, à emplacements fixes, et l’objectif du moindre coût.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>reporté pour économiser un camion</translation>
    </message>
    <message>
      <location filename="../../planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>le planificateur est encore en cours de démarrage</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>n’a pas de dimensions et ne peut donc pas être placé dans un véhicule</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>aucun véhicule adapté n’est disponible</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>trop lourd pour tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for every door</source>
      <translation>trop grand pour toutes les portes</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>trop grand pour un emplacement palette</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>trop grand pour tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>son groupe part en entier ou pas du tout, et une partie ne peut pas partir</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>aucun véhicule disponible n’a de place pour lui selon les règles</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>ne peut pas partir par le même mode que les autres marchandises de son client, comme l’exigent les règles</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>ne rentre dans aucun véhicule disponible</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>the model found no truck for it in time</source>
      <translation>le modèle ne lui a pas trouvé de camion à temps</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>the goal fill</source>
      <translation>l’objectif « fill »</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>a job with no vehicles</source>
      <translation>un projet sans véhicules</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>goods that can be stacked</source>
      <translation>des marchandises gerbables</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>building pallets</source>
      <translation>la palettisation</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>courier cartons</source>
      <translation>des cartons de messagerie</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>pins and groups</source>
      <translation>des modes imposés et des groupes</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>axles and balance</source>
      <translation>les essieux et l’équilibre</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>fixed places and obstacles</source>
      <translation>des emplacements fixes et des obstacles</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>un client réparti entre groupage et camions</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Cette méthode ne peut pas planifier ceci : {features}. Utilisez la méthode par défaut.</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>groupage imposé, mais son client n’a pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>messagerie imposée, mais elle ne peut pas le prendre : {reason}</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>véhicule imposé, mais il ne rentre dans aucun véhicule disponible</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>ne rentre dans aucun véhicule, n’a pas de tarif de groupage et ne peut pas partir en messagerie : {reason}</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>ne rentre dans aucun véhicule disponible, et son client n’a pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} est trop haut de {amount} pour la porte.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} est trop large de {amount} pour la porte.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} dépasse de {amount} de son emplacement.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} partage un emplacement avec {other}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>Le plan compte {counted} × {item}, mais la commande en a {ordered}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>{count} palettes s’appellent {name}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>La palette {name} est montée, mais ni expédiée ni laissée à quai.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>La palette {name} figure {count} fois dans le plan.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>Le plan utilise {used} × {name}, pour une disponibilité de {most}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>Le groupe {group} part en entier ou pas du tout, mais laisse à quai {left} de ses {ordered} colis.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>Ses marchandises dépassent de {excess}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Il est vide.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Il contient des marchandises pour {count} clients.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} ne peut pas partir en messagerie.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>Il mentionne {item} mais n’en contient pas.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>Il est prévu pour la zone {zone}, qui n’est pas celle de {customer}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>Il est prévu pour la zone {zone}, et ses marchandises n’ont pas de zone.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>Ses marchandises occupent {excess} de plus que ses {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>Son poids volumétrique dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Il dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>Il n’a pas de place pour {count} × {item}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Il montre plus de {item} qu’il n’en mentionne.</translation>
    </message>
    <message>
      <location filename="../../rules/check.py" />
      <source>Carton {number}</source>
      <translation>Carton {number}</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>Le plan n’indique aucun coût, mais totalise {cost}.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>Le plan indique un coût de {stated}, mais totalise {cost}.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>Le plan est meilleur que ce qu’il indique comme le meilleur possible.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>Le plan est dit optimal mais n’atteint pas sa borne.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi avant ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi gauche ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} est à {gap} de la porte ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi droite ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} est à {gap} du toit ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} et {other} sont à {gap} l’un de l’autre ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} porte {excess} de plus que sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>La pile qui a pour base {piece} compte {count} couches, et la limite est de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/loads.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} est en vrac mais doit être sur une palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../rules/loads.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Il transporte des marchandises pour {count} clients, et la limite est de {most}.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>Le véhicule est imposé pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>Le groupage est imposé pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>La messagerie est imposée pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} n’a pas de tarif de groupage, mais une partie de ses marchandises part en groupage.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} doit avoir un seul mode d’expédition, mais en a {count}.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} part en vrac en groupage, mais doit être sur une palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} partage ce véhicule, mais ses marchandises sont réparties sur {count} véhicules.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>Elle ne porte aucun carton.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} ne doit pas être sur une palette de type {type}.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Elle mélange les marchandises de {count} clients.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Elle mélange {count} lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} n’a pas de dimensions et ne peut donc pas être placé.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} est placé en {placed} mais mesure {size}.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} est pivoté, mais doit rester dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} repose sur une face non autorisée.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} dépasse la paroi avant de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} dépasse la paroi gauche de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} s’enfonce de {amount} dans le plancher.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} dépasse la porte de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} dépasse la paroi droite de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} dépasse le toit de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} déborde de la palette de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} s’enfonce de {amount} dans le plateau.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} dépasse la hauteur limite de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} chevauche {other} de {depth}, et {more} de plus.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} chevauche {other} de {depth}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} empiète de {amount} sur {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} empiète de {amount} sur un obstacle fixe.</translation>
    </message>
    <message>
      <location filename="../../rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>le colis {number} (palette {name})</translation>
    </message>
    <message>
      <location filename="../../rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>le colis {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} doit reposer au sol, et non à {height} de haut.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} repose sur {other}, qui n’est pas gerbable.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} est chargé avant {other}, sur lequel il repose.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} ne repose sur rien.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} repose sur {share} de sa base ; il faut {needed}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece} pour l’arrêt {later} surplombe {other} pour l’arrêt {earlier}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece} pour l’arrêt {later} empêche de sortir {other} pour l’arrêt {earlier}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>no customer</source>
      <translation>aucun client</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>Les marchandises pour {first} et {second} sortent de leurs zones de {amount}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu avant dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu arrière dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu directeur dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu moteur dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>Le pivot d’attelage dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>Le centre de gravité est {excess} trop près de la paroi avant.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>Le centre de gravité est {excess} trop près de la porte.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>Le centre de gravité est {excess} trop à gauche.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>Le centre de gravité est {excess} trop à droite.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>Les marchandises dépassent de {excess} la charge utile de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Il manque {lack} à l’essieu moteur sur les {least} nécessaires à l’adhérence.</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Labels</source>
      <translation>Étiquettes</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>Page {page} sur {pages}</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>Certains caractères s’impriment en cases vides, car aucune police de cet ordinateur ne les contient. Installez une police pour cette écriture, par exemple Noto Sans CJK pour le chinois.</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Chargé par</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Checked by</source>
      <translation>Contrôlé par</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Driver</source>
      <translation>Conducteur</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Plate or container no.</source>
      <translation>Immat. ou n° de conteneur</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Seal no.</source>
      <translation>N° de scellé</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Ce chargement enfreint une règle.</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>No.</source>
      <translation>N°</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Pallet {pallet}</source>
      <translation>Palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NE PAS CHARGER AINSI. Une règle est enfreinte. {problem}</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NE PAS CHARGER AINSI. Il y a {count} problèmes. Le premier : {problem}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Cartons</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Gross weight</source>
      <translation>Poids brut</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Poids taxable</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Price</source>
      <translation>Prix</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Remis par</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Enlevé par</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Date et heure</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Bon de colisage : {customer}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Bon de colisage</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Emballé par</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Carton {number} ({place} sur {count}) : {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Cartons {first} à {last}, chacun : {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Ligne de commande</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Size</source>
      <translation>Dimensions</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Quantité</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Fond, vu de dessus</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Étape {number}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>Colis n°</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}, zone {zone}</translation>
    </message>
    <message>
      <location filename="../../sheets/language.py" />
      <source>As the system</source>
      <translation>Comme le système</translation>
    </message>
    <message>
      <location filename="../../sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path} : illisible en tant qu’image. Choisissez un fichier PNG ou JPEG.</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Comparaison des modes d’expédition</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Les clients qui partagent un camion en partagent le prix au prorata de ce que chacun paierait seul.</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Tout en messagerie</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Tout en groupage</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Mode</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Bordereau de remise du groupage</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Envois</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Goods</source>
      <translation>Marchandises</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Transporteur et conducteur</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Piece</source>
      <translation>Colis</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Do not stack</source>
      <translation>Ne pas gerber</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Inside {size}</source>
      <translation>Intérieur {size}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Not listed here: {count} more.</source>
      <translation>Non listés ici : {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Weight of the goods</source>
      <translation>Poids des marchandises</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Loading metres</source>
      <translation>Mètres plancher</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: from front</source>
      <translation>Centre de gravité : de l’avant</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: from left</source>
      <translation>Centre de gravité : de la gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: height</source>
      <translation>Centre de gravité : hauteur</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Arrêt {stop} : {customers}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount} : DÉPASSE {limit}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} sur {limit}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>Vue de dessus ; la paroi gauche est en bas</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the left side</source>
      <translation>Vue du côté gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Vue de gauche, porte à droite</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Vue de la porte, chargement terminé</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>La gauche et la droite s’entendent vues de la porte.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>Le disque à quartiers est le centre de gravité.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Les triangles marquent les essieux ou le pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Les cases barrées sont des parties du véhicule.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Mark</source>
      <translation>Repère</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Size of one</source>
      <translation>Dim. unitaires</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Handling</source>
      <translation>Manutention</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>Marchandises à mettre à quai</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Build 1 pallet</source>
      <translation>Monter 1 palette</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>Monter {count} palettes identiques</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>Ne pas monter ainsi. {fault}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Stacking</source>
      <translation>Gerbage</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Couche {number}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Couches {numbers}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>{count} × {item}, {height} high</source>
      <translation>{count} × {item}, hauteur {height}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Piles par emplacement</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the cab to the door.</source>
      <translation>Chaque palette indique son nom et son arrêt. Chargez de la cabine vers la porte.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Ce chargement enfreint une règle. Ne le chargez pas ainsi.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Fiches de palettisation</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Layers count from the deck and are seen from above. Pale boxes are already in place.</source>
      <translation>Les couches se comptent depuis le plateau et sont vues de dessus. Les cartons pâles sont déjà en place.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Pile la plus haute : {top} sur {roof}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} porte</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>{number} cab</source>
      <translation>{number} cabine</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>Arrêt {stop} : {customer}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>Coiffe : ne rien poser dessus.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>File de droite</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>File de gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>File {number} depuis la gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Hauteur avec palette</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Remplissage</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Dessus plan</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Elle peut porter d’autres palettes.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Elle peut porter jusqu’à {weight}.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Quai</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Avec ces options, il n’y a rien à imprimer.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>{path}: cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>{path} : enregistrement impossible, car ce n’est pas un fichier ordinaire. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>{path}: cannot be saved ({cause}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>{path} : enregistrement impossible ({cause}). Rien n’a été écrasé. Vérifiez le dossier, libérez de l’espace ou fermez le programme qui l’a ouvert.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>L’imprimante ne répond pas. Vérifiez qu’elle est allumée ou enregistrez plutôt un PDF.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Chargement étape par étape</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Commencez à {gap} de la paroi avant, et non contre elle. Calez ou arrimez le chargement pour qu’il ne glisse pas.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Étape {step} sur {steps}</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Marked pieces go in now; faint ones are already in.</source>
      <translation>Les colis marqués sont à charger maintenant ; les colis pâles le sont déjà.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Chargez dans l’ordre des numéros. Les positions sont celles du coin avant gauche du colis.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 est une pile avec 3 en bas.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>Les lettres sont les repères des marchandises, les petits numéros l’ordre de chargement.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 désigne deux A l’un derrière l’autre : empilez d’abord ceux du fond.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>De {start} à {end} de la paroi avant</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>No. {numbers}</source>
      <translation>N° {numbers}</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Montez ce mur {times} fois, chacun serré contre le précédent. La liste vaut pour un mur.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Qté</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Prof. × larg. × haut.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>From front</source>
      <translation>De l’avant</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>From left</source>
      <translation>De la gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Above floor</source>
      <translation>Du sol</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Vue de la porte</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>Vue d’en haut à gauche</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>Vue de dessus, au sol</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above</source>
      <translation>Vue de dessus</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>DOOR</source>
      <translation>PORTE</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 est un bloc de petits colis : 2 en profondeur, 5 en largeur et 4 en hauteur.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Palettes {pallets}, chacune avec {contents}</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palette {pallet} : {contents}</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>On the floor only.</source>
      <translation>Au sol seulement.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Nothing on top.</source>
      <translation>Rien dessus.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>At most {weight} on top.</source>
      <translation>Au plus {weight} dessus.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>May be tipped.</source>
      <translation>Peut être basculé.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Véhicules</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Pieces ordered</source>
      <translation>Colis commandés</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Colis restés à quai</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Coût, minimum prouvé</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Customers</source>
      <translation>Clients</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Volume used</source>
      <translation>Volume utilisé</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Messagerie, 1 carton</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Messagerie, {count} cartons</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>What is shipped</source>
      <translation>Ce qui est expédié</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>Dans ce tableau, une palette montée compte pour un colis.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Certains prix de véhicules sont des exemples fournis avec le programme, et non des devis.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>What is left behind</source>
      <translation>Ce qui reste à quai</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Rien.</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Unloading at stop {stop}</source>
      <translation>Déchargement à l’arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>From above; faint pieces stay aboard</source>
      <translation>Vue de dessus ; les colis pâles restent à bord</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Distance from the door</source>
      <translation>Distance à la porte</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Received by (name)</source>
      <translation>Reçu par (nom)</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Signature</source>
      <translation>Signature</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Missing or damaged</source>
      <translation>Manquants ou avaries</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Nouveau projet</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>Ouvrir un fichier de commandes ou un projet enregistré</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>Importer des &amp;commandes…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>Ajouter un fichier de commandes à ce projet, ou remplacer ses lignes de commande</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importer du presse-p&amp;apiers…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>Enregistrer un formulaire de commande &amp;vierge…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Base articles…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Enregistrer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Export to E&amp;xcel or CSV…</source>
      <translation>Exporter vers E&amp;xcel ou CSV…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Enregistrer les fiches de chargement en &amp;PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>&amp;Imprimer…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Print</source>
      <translation>Imprimer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>Prévisualiser et imprimer les fiches de chargement et les étiquettes</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Annuler</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Rétablir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Redo</source>
      <translation>Rétablir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>Re&amp;chercher dans le tableau</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planifier</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Chercher le meilleur plan pour toute la commande</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>&amp;Arrêter</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Arrêter la recherche et garder le meilleur plan trouvé</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>Planifier le &amp;reste</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Garder ce qui est verrouillé et planifier le reste autour</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>Placer la &amp;différence</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Ne rien déplacer et chercher une place pour les colis à quai</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>Répar&amp;er</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Corriger les problèmes en déplaçant le moins de colis possible</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>É&amp;quilibrage…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Balance</source>
      <translation>Équilibrage</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>Rapprocher du milieu le centre de gravité de ce chargement</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Charger à la &amp;main</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>Choisir les &amp;véhicules…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>Onglet &amp;suivant</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>Onglet &amp;précédent</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tableaux</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>Tableaux lar&amp;ges</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Donner aux tableaux la place du plan, et inversement</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>&amp;Panneau latéral</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Guide</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>Afficher le &amp;journal</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>À &amp;propos de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>É&amp;dition</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>&amp;Véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>A&amp;ide</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Courbe de compromis</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Décentrage ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Hauteur ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} vers l’avant</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} vers la porte</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} à gauche</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} à droite</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Disposition</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>En long</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>En travers</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>Vide à la paroi avant</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Dispositions</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Comme avant</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>centred</source>
      <translation>centré</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Équilibrer {load}</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>Il n’y a rien à équilibrer. Affichez d’abord un véhicule chargé.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Ces marchandises n’ont pas de poids. Saisissez-les dans les commandes pour équilibrer le chargement.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Ce véhicule est verrouillé. Déverrouillez-le pour l’équilibrer.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Corrigez ce problème avant d’équilibrer : {problem}</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Garder le chargement contre la &amp;paroi avant</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Chaque point est le centre de gravité d’une autre façon de charger les mêmes marchandises, dans le respect des règles. Plus il est à gauche, plus il est centré ; plus il est bas, plus la charge est basse. Cliquez sur un point pour charger ainsi.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>Il reste {gap} de vide à la paroi avant. Calez ou arrimez le chargement pour qu’il ne glisse pas.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Recherche de meilleures dispositions…</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>Aucune meilleure disposition conforme aux règles n’a été trouvée.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>La recherche est terminée. Choisissez une disposition, puis cliquez sur « Garder ».</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>Vue de côté</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>Front</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>Door</source>
      <translation>Porte</translation>
    </message>
    <message>
      <location filename="../../ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Cartons ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Jusqu’à ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Plus par {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Tariff</source>
      <translation>Tarif</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Ligne {row} : {problem}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Saisissez au moins un poids avec son prix, ou collez une grille tarifaire.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Saisissez le poids jusqu’auquel ce prix s’applique.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>Le poids doit être supérieur à celui du dessus.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Déposez ici pour un nouveau carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} sur {most}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} sur {most} au plus, taxé pour {billed}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Envoyer en messagerie</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Type de carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Contenu du carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Articles de messagerie à quai</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>À quai</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Colis à déplacer</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Déplacer vers</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Aucun carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Taxé selon sa taille, pour {weight}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Courbe tarifaire</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Poids taxable ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Carton {number} : {weight} pour {price}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>{weight} l’unité</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Déplacer des marchandises entre cartons</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Faites glisser des marchandises sur un autre carton. Le prix et le type de carton s’adaptent.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Changer le type de carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Là où c’est le moins cher</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Un nouveau carton</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The dock</source>
      <translation>Le quai</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Cartons {first} à {last}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi {amount} de plus : {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi {amount} de moins : {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi le même prix : {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Modifier le tarif…</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>Rien ne part en messagerie.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Économise {amount} ({share}) : remplir simplement chaque carton coûte {simple}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Coûte {amount} de plus que de remplir simplement chaque carton.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Remplir simplement chaque carton coûte {simple}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Modifier le tarif</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarif de {carton}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Colonne de la grille tarifaire</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Créer ce carton pour chaque zone de la grille</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Colonne {number}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>Le prix d’un carton est celui de la première ligne dont il ne dépasse pas le poids. Le dernier poids est sa limite.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Paste rate card</source>
      <translation>Coller la grille</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>Dans le tableur, copiez d’abord les poids avec leurs prix et leurs en-têtes.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Supprimer la ligne</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Vers l’avant</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the left</source>
      <translation>Vers la gauche</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the right</source>
      <translation>Vers la droite</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Vers l’arrière</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Pivoter</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Basculer</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Push</source>
      <translation>Pousser</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Décharger</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Décharger et faire descendre le reste</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Verrouiller</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Toute la pile</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Toute la ligne de commande</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Tout le client</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Tous les colis</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Colis suivant</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Colis précédent</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Select</source>
      <translation>Sélectionner</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Ajouter un véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Changer le type du véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Verrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Supprimer le véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>none left</source>
      <translation>épuisé</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Nouveau : {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>Arrêt {number}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} à {most}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>Décaler</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Load</source>
      <translation>Charger</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Déverrouiller</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>Transférer dans un autre véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>Chargés : {loaded} sur {wanted}. Les autres n’ont pas trouvé de place et sont à quai.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Ajouter un véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Supprimer le véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Changer le type du véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Verrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Déverrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Ajoutez d’abord un véhicule.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>À {x} de l’avant, {y} de la gauche, {z} de haut</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>À {x} de l’avant, {y} de la gauche, sur le plateau</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>À {x} de l’avant, {y} de la gauche, au sol</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Pour {customer}, arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Cartons dessus : {count}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Nothing may rest on it</source>
      <translation>Rien ne doit reposer dessus</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Carries at most {weight}</source>
      <translation>Porte au plus {weight}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Must stand on the floor</source>
      <translation>Doit reposer au sol</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Colis {number} : {name}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Locked</source>
      <translation>Verrouillé</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Quai : colis non chargés</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Charger un colis</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>En charger autant que possible</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Charger tout ce qui rentre depuis le quai</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Faites glisser des colis ici pour les décharger.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Faites-le glisser dans le véhicule, ou double-cliquez pour en charger un.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Relâchez pour décharger.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>Déposez dans une vue, sur le quai ou sur un onglet.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Cabine</translation>
    </message>
    <message>
      <location filename="../../ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Plan au sol</translation>
    </message>
    <message>
      <location filename="../../ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Légende</translation>
    </message>
    <message>
      <location filename="../../ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} de plus</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Masquer les colis situés au-dessus d’un niveau</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Tous niveaux</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Jusqu’à {height}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Niveau du bas</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>La vue 3D exige OpenGL 2.1, que cet ordinateur ne propose pas. Le plan au sol permet de tout faire sans elle ; un pilote graphique plus récent peut rétablir la vue 3D.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>Aucun véhicule n’est chargé. Cliquez sur « Planifier », ou ajoutez un véhicule et chargez-le à la main.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Quai
{count} à charger</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>Dock
empty</source>
      <translation>Quai
vide</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Cliquez sur un colis pour le voir ici et saisir sa position.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} colis</translation>
    </message>
    <message>
      <location filename="../../ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>Vue 3D</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Loading step</source>
      <translation>Étape de chargement</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Animer le chargement</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Étape précédente</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Étape suivante</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Étape {step} sur {count}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Afficher tout le chargement</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Coupe</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>Ouvrir la vue 3D en coupe</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Vue de côté</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Colorer par</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Étiquettes sur les colis</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Centre de gravité</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Vue d’angle</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Vue de gauche</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Vue de droite</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>Vue arrière</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Vue avant</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Couper par le haut</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Couper par l’arrière</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Couper par la gauche</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Couper par la droite</translation>
    </message>
    <message>
      <location filename="../../ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Votre projet est toujours ouvert. Enregistrez-le et continuez. Les détails sont dans {log}</translation>
    </message>
    <message>
      <location filename="../../ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Une erreur s’est produite, et la dernière opération n’a peut-être pas abouti.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Commandes et projets</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>Impossible d’ouvrir ce fichier.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Import orders</source>
      <translation>Importer des commandes</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Orders</source>
      <translation>Commandes</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Classeurs Excel</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>CSV files</source>
      <translation>Fichiers CSV</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>{job} plan</source>
      <translation>Plan {job}</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Enregistrer un formulaire de commande vierge</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>Enregistrement de {name}…</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>{name} enregistré</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>Le fichier n’a pas été écrit.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Ce projet a déjà des lignes de commande. Ce qui a une place dans le plan la garde si possible.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Add to them</source>
      <translation>Les compléter</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Replace them</source>
      <translation>Les remplacer</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Ces commandes ne sont pas compatibles avec ce projet.</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} existe déjà.</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Le remplacer</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>New job</source>
      <translation>Nouveau projet</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>Ouverture de {name}…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} a été modifié par quelqu’un d’autre depuis son ouverture.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Enregistrer sous un autre nom…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Écraser ses modifications</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save the job</source>
      <translation>Enregistrer le projet</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>Projets LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Enregistrer les modifications de « {name} » ?</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Don't save</source>
      <translation>Ne pas enregistrer</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} a été modifié par quelqu’un d’autre. Vous voyez la version précédente.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Open their version</source>
      <translation>Ouvrir sa version</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>LoadPlanner ne s’est pas fermé correctement. Votre travail non enregistré ({time}) est toujours là.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Discard</source>
      <translation>Abandonner</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>Récupération de votre travail…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>Impossible de récupérer ce travail.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Certaines cellules des tableaux sont signalées comme erronées ou incomplètes. Elles ne seront pas enregistrées.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save without them</source>
      <translation>Enregistrer sans elles</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>Le projet n’a pas été enregistré. Il est toujours ouvert ici.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>La copie automatique n’a pas pu être écrite : enregistrez souvent. {why}</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Choice</source>
      <translation>Option</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Difference</source>
      <translation>Écart</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Left behind</source>
      <translation>Reste à quai</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Ordered</source>
      <translation>Commandé</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>More that fit</source>
      <translation>Ajout possible</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Utiliser cette flotte</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Ce plan comparé aux flottes d’un seul type</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>Ce qui rentre encore sans surcoût</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Chacune est la meilleure trouvée lors d’une courte recherche.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Chaque nombre vaut pour cette ligne seule, sans déplacer ce qui est chargé.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Réparez le plan pour voir ce qui rentre encore.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>This plan</source>
      <translation>Ce plan</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>{vehicle} seulement</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Utiliser une autre flotte</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Fleets</source>
      <translation>Flottes</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>Aide de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Planifie conteneurs, camions, palettes et cartons de messagerie. Vos commandes ne quittent jamais cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Logiciel libre sous licence MIT. Il utilise Qt (LGPL), le solveur CBC (EPL) et numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>À propos de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>Not read</source>
      <translation>Non lue</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>Contenu de la colonne {column}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Unité de la colonne {column}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Presse-papiers</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>Le presse-papiers ne contient pas de texte. Copiez les lignes de commande avec leur en-tête et réessayez.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>Importer {name}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Lignes ignorées ou douteuses seulement</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Mémoriser mes corrections pour cette présentation</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Annuler les corrections</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>Vos corrections n’ont pas pu être mémorisées.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Lecture…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>À régler avant d’importer : {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Prêt à importer. À vérifier : {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Prêt à importer</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>Lecture impossible</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Ouverture de la base articles…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>Impossible d’ouvrir la base articles.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Item master</source>
      <translation>Base articles</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Ajouter les articles du projet</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Ajouter depuis un fichier…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exporter…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Une ligne est incomplète. Corrigez la cellule signalée ou supprimez la ligne.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Enregistrement de la base articles…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>La base articles n’a pas été enregistrée.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>La base articles a des modifications non enregistrées.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Les abandonner</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>Les dimensions et règles de manutention conservées ici complètent toute commande qui ne donne que des références et des quantités.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Ajouter des articles</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Listes d’articles</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Articles : {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>One piece</source>
      <translation>Un colis</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>The whole line</source>
      <translation>Toute la ligne</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>One unit inside</source>
      <translation>Une unité contenue</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Tab</source>
      <translation>Tabulation</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Point-virgule</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Comma</source>
      <translation>Virgule</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Espaces</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Header</source>
      <translation>En-tête</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>None</source>
      <translation>Sans</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Dimensions en</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Poids en</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>Poids donné pour</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Point: 1.5</source>
      <translation>Point : 1.5</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Comma: 1,5</source>
      <translation>Virgule : 1,5</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Separator</source>
      <translation>Séparateur</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Encodage</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Vos corrections précédentes pour cette présentation ont été reprises.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Lu comme</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} de {size}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Ignorée : {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Problèmes et remarques</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>Et {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>Rien n’est douteux dans ce fichier.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Lu</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>Selon le fichier</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Clients : {customers}. Types de véhicules : {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Ajouter un véhicule. Déposez des colis ici pour leur en donner un à part.</translation>
    </message>
    <message>
      <location filename="../../ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Groupage ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Comparer</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Faites glisser un client ou un colis d’un camion vers le groupage, ou du groupage vers un camion.</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>By truck</source>
      <translation>Par camion</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Envoyer en groupage</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Envoyer par camion</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Nouveau : {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Imposer le camion</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Imposer le groupage</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Imposer la messagerie</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Libérer le mode</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Courier, LTL and Own trucks are the prices of all of a customer's goods going that way.</source>
      <translation>Messagerie, Groupage et Camions dédiés sont les prix si toutes les marchandises d’un client partent ainsi.</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Certaines lignes</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Truck</source>
      <translation>Camion</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Annuler : {step}</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Rétablir : {step}</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>No files yet</source>
      <translation>Aucun fichier</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 secondes</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 secondes</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 secondes</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 minutes</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 minutes</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Change units</source>
      <translation>Changer d’unités</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Métriques (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Impériales (in, lb)</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Light</source>
      <translation>Claire</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Dark</source>
      <translation>Sombre</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>La langue changera au prochain démarrage de LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>Ouvrir un exe&amp;mple</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Temps de recherche</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unités</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Apparence</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Langue</translation>
    </message>
    <message>
      <location filename="../../ui/notices.py" />
      <source>Hide this notice</source>
      <translation>Masquer cet avis</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>Palettes ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Piles</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Simulation</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Chargée dans</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Nouvelle palette</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Commence une palette pour des cartons qui sont à quai.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Monter les palettes en fonction des camions n’économise ici aucun camion.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Camions économisés en montant les palettes en fonction d’eux : {saved}. Avec les palettes montées d’abord, une courte recherche en demandait {apart}.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Reporter</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Compléter</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Recherche d’un moyen d’économiser un camion…</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Recherche de marchandises pour compléter…</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Corrigez d’abord les problèmes de ce plan.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Ces quantités compléteraient le dernier camion.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>Aucun camion ne peut être économisé en reportant des marchandises.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>Aucune place n’a été trouvée pour une autre palette.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Annuler le report</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Annuler le complément</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Rechargez les camions pour en économiser un ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Reportez cette palette pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Reportez ce colis pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Reportez ces {count} palettes pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Reportez ces {count} colis pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Optimal : aucun plan ne charge plus</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Optimal : aucun plan ne coûte moins</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Remplissage maximal non prouvé</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Coût minimal non prouvé</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>La mesure se fait par rapport à un idéal que les chargements réels n’atteignent pas toujours. Il n’existe pas forcément de meilleur plan.</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 carton</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} cartons</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 colis en groupage</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} colis en groupage</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>Au plus {gap} sous l’optimum</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>Au plus {gap} au-dessus de l’optimum</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>and {count} more</source>
      <translation>et {count} de plus</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Réparer le plan</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Vérification du plan…</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Problems ({count})</source>
      <translation>Problèmes ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Toutes les règles sont respectées</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Chercher une place</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Reste à quai ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>1 piece</source>
      <translation>1 colis</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Ce véhicule coûte {price}.</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>in the middle</source>
      <translation>au milieu</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Chargé</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Coût aux prix d’exemple</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>Impossible à charger ainsi</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>Commande expédiée en partie seulement</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>À expédier</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Lignes de commande</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Choisir les véhicules…</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planifier</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>Charger plutôt à la main</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Aucun choisi</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Planifier autour</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Repartir de zéro</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Certains colis ou véhicules sont verrouillés.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Planifier le reste</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Place the difference</source>
      <translation>Placer la différence</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Ce plan enfreint une règle : il faut d’abord le réparer.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Repair</source>
      <translation>Réparer</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Charger à la main</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>La recherche n’a pas trouvé de meilleur plan ; celui-ci est conservé.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>La planification est terminée.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Certaines cellules sont signalées comme erronées ou incomplètes. Corrigez-les d’abord ou supprimez leurs lignes.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Il n’y a encore rien à planifier. Ouvrez un fichier de commandes, ou saisissez ou collez des lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Planifier avec ceux-ci</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planification arrêtée. Le dernier plan est conservé.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>Aucun plan n’a pu être établi.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>The job has changed and the plan is kept. Pieces with no place: {count}.</source>
      <translation>Le projet a changé et le plan est conservé. Colis sans place : {count}.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Imprimer les fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>Enregistrer en PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Enregistré sous {path}.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>Envoyé à l’imprimante.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Aller à</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Zoom avant</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Mise en page…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>Le plan enfreint une règle. Les pages concernées portent un avertissement.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Arrêté.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Vues et liste des marchandises</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Étapes de chargement</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Unloading lists</source>
      <translation>Listes de déchargement</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Palettes, cartons et groupage</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Tout le plan</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Letter</source>
      <translation>US Letter</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>No labels</source>
      <translation>Aucune étiquette</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Palettes et cartons</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Chaque colis</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Prices</source>
      <translation>Prix</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Colour</source>
      <translation>Couleur</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>What to print</source>
      <translation>À imprimer</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>On every page</source>
      <translation>Sur chaque page</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Company</source>
      <translation>Société</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Choisir un logo</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Images</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Enregistrer les fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>PDF files</source>
      <translation>Fichiers PDF</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Impression…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>Enregistrement du PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Réglage du planificateur pour cet ordinateur. Vous pouvez continuer à travailler.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Réglage du planificateur pour cet ordinateur. Le premier plan prend plus de temps.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Planning…</source>
      <translation>Planification…</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>La première recherche sur cet ordinateur est plus longue. « Arrêter » garde ce plan.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Recherche d’un meilleur plan. « Arrêter » garde celui-ci.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 entrée…</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} entrées…</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Cette cellule contient une liste. Double-cliquez pour la remplir.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>Il manque encore à la ligne {number} : {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>« {text} » ne figure pas parmi : {choices}.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>Quels véhicules pouvez-vous réserver ?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>Quelles palettes utilisez-vous ?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>Quels cartons utilisez-vous ?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>Quels clients font partie de ce projet ?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Choisir dans la liste</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Payload</source>
      <translation>Charge utile</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Oublier mon entrée</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Retire la ligne sélectionnée de ce qui est conservé d’un projet à l’autre.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>Ce que vous saisissez dans les tableaux est conservé et proposé ici pour les projets suivants.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Cochez tout ce que vous pourriez utiliser ; le plan retient la combinaison la moins chère. Les modèles ont des dimensions types et des prix d’exemple, modifiables sous « Matériel ».</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>your own</source>
      <translation>personnel</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>preset</source>
      <translation>modèle</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (exemple)</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>par {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Pour la liaison de ce client. Vide signifie le prix du véhicule.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Prix de {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <location filename="../../ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Vider les cellules</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A short name that no other row has.</source>
      <translation>Un nom court qu’aucune autre ligne ne porte.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Courier zone</source>
      <translation>Zone messagerie</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Un carton sans zone sert à tous les clients.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Must go by</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How many pieces high a stack may be.</source>
      <translation>Le nombre maximal de colis dans une pile.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of one piece.</source>
      <translation>D’un colis.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of one piece. Empty means length × width × height.</source>
      <translation>D’un colis. Vide signifie longueur × largeur × hauteur.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A new name is added to the customers.</source>
      <translation>Un nouveau nom est ajouté aux clients.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Length up</source>
      <translation>Sur le bout</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may stand on its end.</source>
      <translation>Le colis peut être dressé sur son extrémité.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Width up</source>
      <translation>Sur le côté</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may lie on its side.</source>
      <translation>Le colis peut être couché sur le côté.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Upright</source>
      <translation>À l’endroit</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>Le colis peut être posé tel qu’il est mesuré.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>May turn</source>
      <translation>Pivotable</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Sinon, il reste dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Sinon, rien ne repose dessus.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Bears</source>
      <translation>Supporte</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>Le poids maximal pouvant reposer sur un colis.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>On pallet</source>
      <translation>Sur palette</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>Le type de palette sur lequel il est d’abord monté.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Parcel</source>
      <translation>Petit colis</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>It may go by courier carton.</source>
      <translation>Il peut partir en carton de messagerie.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Stop 1 is unloaded first.</source>
      <translation>L’arrêt 1 est déchargé en premier.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Highest pallet</source>
      <translation>Haut. max. palette</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by volume</source>
      <translation>Groupage au volume</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>Le transporteur facture le plus élevé de ses tarifs.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by weight</source>
      <translation>Groupage au poids</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL minimum</source>
      <translation>Minimum groupage</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by loading metre</source>
      <translation>Groupage au mètre plancher</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by pallet space</source>
      <translation>Groupage à l’emplacement</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Pallet space length</source>
      <translation>Long. emplacement</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Pallet space width</source>
      <translation>Larg. emplacement</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Carrier stacks up to</source>
      <translation>Gerbage transporteur jusqu’à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL weight breaks</source>
      <translation>Tranches de poids groupage</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From weight</source>
      <translation>À partir de</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rate</source>
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Pour un véhicule, sauf si un client a un prix pour la liaison.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Available</source>
      <translation>Disponibles</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Example price</source>
      <translation>Prix d’exemple</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>Le prix provient d’un modèle et n’est pas un devis.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Door width</source>
      <translation>Largeur porte</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Vide signifie que tout l’arrière s’ouvre.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Door height</source>
      <translation>Hauteur porte</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Places across</source>
      <translation>Empl. en travers</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Divise le plancher en emplacements égaux, avec une pile sur chacun.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Places along</source>
      <translation>Empl. en long</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front axle or kingpin at</source>
      <translation>Essieu avant ou pivot à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>Depuis la paroi avant ; négatif s’il est devant.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear axles at</source>
      <translation>Essieux arrière à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From the front wall.</source>
      <translation>Depuis la paroi avant.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front limit</source>
      <translation>Limite avant</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear limit</source>
      <translation>Limite arrière</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front when empty</source>
      <translation>Avant à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear when empty</source>
      <translation>Arrière à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Tractor steer axle at</source>
      <translation>Essieu directeur du tracteur à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Tractor drive axle at</source>
      <translation>Essieu moteur du tracteur à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Steer axle limit</source>
      <translation>Limite essieu directeur</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Drive axle limit</source>
      <translation>Limite essieu moteur</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Steer axle when empty</source>
      <translation>Essieu directeur à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Drive axle when empty</source>
      <translation>Essieu moteur à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Least on drive axle</source>
      <translation>Min. sur essieu moteur</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of the gross weight.</source>
      <translation>Part du poids total.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Obstacles</source>
      <translation>Obstacles</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Passages de roue, groupe frigorifique, etc.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From floor</source>
      <translation>Du sol</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Deck height</source>
      <translation>Hauteur à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Own weight</source>
      <translation>Tare</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Built up to</source>
      <translation>Montée jusqu’à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>Tranches de poids. La dernière est la limite de poids du carton.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty weight</source>
      <translation>Poids à vide</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Volumetric divisor</source>
      <translation>Diviseur volumétrique</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Par exemple 5000 ou 139.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Divisor unit</source>
      <translation>Unité du diviseur</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Up to</source>
      <translation>Jusqu’à</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Base price</source>
      <translation>Prix de base</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Job reference</source>
      <translation>Référence du projet</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>It is printed on the load sheets.</source>
      <translation>Elle est imprimée sur les fiches de chargement.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Goal</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Tout expédier au moindre coût, ou remplir les véhicules disponibles.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Lengths in</source>
      <translation>Longueurs en</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Weights in</source>
      <translation>Poids en</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Volumes in</source>
      <translation>Volumes en</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Least support</source>
      <translation>Appui minimal</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How much of a piece's base must rest on something.</source>
      <translation>La part de la base d’un colis qui doit être en appui.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Unloading</source>
      <translation>Déchargement</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Accessible : rien d’un arrêt ultérieur ne gêne. Par zones : un client derrière l’autre.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Most customers per vehicle</source>
      <translation>Clients max. par véhicule</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty means no limit.</source>
      <translation>Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Share only whole orders</source>
      <translation>Partage si commande entière</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Un client qui partage un véhicule y a toutes ses marchandises expédiées par véhicule.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>One way per customer</source>
      <translation>Un seul mode par client</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Chaque client est livré entièrement par véhicule, entièrement en groupage ou entièrement en messagerie.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Balance lengthwise</source>
      <translation>Équilibre en long</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How far the centre of gravity may lie from the middle. Containers usually take 5%.</source>
      <translation>L’écart admis entre le centre de gravité et le milieu. Pour les conteneurs, 5 % est l’usage.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Balance sideways</source>
      <translation>Équilibre en travers</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Flat top to stack pallets</source>
      <translation>Dessus plan pour gerber</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Une palette montée n’en porte une autre que si son dessus couvre cette part du plateau.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Mixed pallets</source>
      <translation>Palettes mixtes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Une palette peut porter plusieurs lignes d’un client.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap between pieces</source>
      <translation>Jeu entre colis</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap to the walls</source>
      <translation>Jeu aux parois</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap under the roof</source>
      <translation>Jeu sous le toit</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Lowest cost</source>
      <translation>Moindre coût</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Fullest load</source>
      <translation>Remplissage maximal</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Any order</source>
      <translation>Ordre libre</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Reachable</source>
      <translation>Accessible</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>In zones</source>
      <translation>Par zones</translation>
    </message>
    <message>
      <location filename="../../ui/tables/library.py" />
      <source>Your kept tariffs were filled in for: {names}</source>
      <translation>Vos tarifs conservés ont été repris pour : {names}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Conservé pour d’autres projets : {names}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Saisissez ou collez une entrée par ligne. Videz une ligne pour la supprimer.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Supprimer des lignes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/model.py" />
      <source>Change {field}</source>
      <translation>Modifier {field}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>Colis placés : {placed} sur {ordered} commandés</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Pallets</source>
      <translation>Palettes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Matériel</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Rules</source>
      <translation>Règles</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Add from the list</source>
      <translation>Ajouter depuis la liste</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Choisir parmi vos entrées et les modèles</translation>
    </message>
    <message>
      <location filename="../../ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>La ligne de commande {line} cite encore {name}. Modifiez-la d’abord.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Une valeur est requise.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Une autre ligne s’appelle déjà « {name} ».</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Un projet contient au plus {most} colis. Scindez la commande.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Search</source>
      <translation>Rechercher</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Afficher tous les champs de la ligne active</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Supprimer les lignes sélectionnées</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Ajouter une ligne</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Conserver pour d’autres projets</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Saisissez dans la ligne vide, ou collez des lignes depuis un tableur.</translation>
    </message>
    <message>
      <location filename="../../ui/tasks.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>La tâche de fond s’est arrêtée de façon inattendue. L’ordinateur manque peut-être de mémoire.</translation>
    </message>
    <message>
      <location filename="../../ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>La tâche de fond a rencontré une erreur. Les détails sont dans le journal, sous « Aide ».</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Open orders</source>
      <translation>Ouvrir des commandes</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Coller depuis un tableur</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Type them in</source>
      <translation>Les saisir</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Or try an example</source>
      <translation>Ou essayez un exemple</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Déposez ici un fichier de commandes</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Une liste de colisage Excel ou CSV, ou un projet enregistré. Cliquez ensuite sur « Planifier », puis « Imprimer ».</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Recent</source>
      <translation>Récents</translation>
    </message>
    <message>
      <location filename="../../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Électroménager en conteneur</translation>
    </message>
    <message>
      <location filename="../../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Commandes de boutique en messagerie</translation>
    </message>
    <message>
      <location filename="../../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Une journée mixte : petits colis, cartons et palettes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Cartons sur palettes, palettes en camions</translation>
    </message>
    <message>
      <location filename="../../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Trois arrêts, avec limites d’essieu</translation>
    </message>
    <message>
      <location filename="../../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Camion complet ou groupage : sept clients</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>Conteneur 20 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>Conteneur 40 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>Conteneur 40 pieds high cube, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>Conteneur 45 pieds high cube, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Semi-remorque bâchée de 13,6 m, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Semi-remorque méga, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>Semi-remorque fourgon de 53 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Porteur fourgon de 7,5 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Porteur fourgon de 12 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Porteur fourgon de 18 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Palette Europe, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Palette industrielle, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Demi-palette, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palette 48 × 40 po, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Palette australienne, valeurs usuelles</translation>
    </message>
  </context>
</TS>
