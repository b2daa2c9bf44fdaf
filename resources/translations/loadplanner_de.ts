<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>lines open at the door: {count}</source>
      <translation>offene Positionen an der Tür: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces out of reach: {count}</source>
      <translation>Packstücke außer Reichweite: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces with no room under the door header: {count}</source>
      <translation>Packstücke ohne Platz unter dem Türsturz: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>heavy pieces on light ones: {count}</source>
      <translation>schwere Packstücke auf leichten: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces that may be crushed: {count}</source>
      <translation>Packstücke, die zerdrückt werden können: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pallets off centre: {count}</source>
      <translation>Paletten mit außermittigem Schwerpunkt: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Less safe ({what}).</source>
      <translation>Weniger sicher ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Harder to load ({what}).</source>
      <translation>Schwerer zu laden ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Nothing left behind</source>
      <translation>Nichts bleibt zurück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{volume} more loaded</source>
      <translation>{volume} mehr geladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{count} vehicles fewer, saving {money}</source>
      <translation>{count} Fahrzeuge weniger, spart {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>One vehicle fewer, saving {money}</source>
      <translation>Ein Fahrzeug weniger, spart {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Saving {money}</source>
      <translation>Spart {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file}: ist zu groß für den Arbeitsspeicher dieses Computers. Teilen Sie das Projekt auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>Die Hintergrundarbeit wurde unerwartet beendet. Möglicherweise fehlt Arbeitsspeicher.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>Something went wrong ({cause}). The details are in {log}</source>
      <translation>Ein Fehler ist aufgetreten ({cause}). Einzelheiten stehen in {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file}: nennt kein Fahrzeug. Fügen Sie eines hinzu, etwa mit --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Good practice has a price here. {gain}, with --practice off.</source>
      <translation>Die gute Praxis hat hier ihren Preis. Mit --practice off: {gain}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>A longer search may find a better plan.</source>
      <translation>Eine längere Suche findet vielleicht einen besseren Plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule of its job, but good practice objects.</source>
      <translation>Der Plan verletzt keine Regel seines Auftrags, widerspricht aber der guten Praxis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>Der Plan verletzt keine Regel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, safety: {text}</source>
      <translation>Achtung, Sicherheit: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, ease of loading: {text}</source>
      <translation>Achtung, Beladbarkeit: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Note: {text}</source>
      <translation>Hinweis: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .html, .xlsx or .csv.</source>
      <translation>{file}: Geben Sie einen Namen an, der auf .pdf, .html, .xlsx oder .csv endet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file}: enthält keinen Plan. Erstellen Sie einen mit „loadplanner plan“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file}: Der Ordner existiert nicht. Legen Sie ihn an oder wählen Sie einen anderen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file}: ist die Auftragsdatei selbst. Geben Sie bei --out einen anderen Namen an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>Give {option} once for each --size, in the same order.</source>
      <translation>Geben Sie {option} für jedes --size einmal an, in derselben Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>A set is counted loose. Leave out --pallet.</source>
      <translation>Ein Set wird lose gezählt. Lassen Sie --pallet weg.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>“{text}” cannot be read. Write it with its unit, as in {example}.</source>
      <translation>„{text}“ ist nicht lesbar. Schreiben Sie es mit Einheit, etwa {example}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>There is no pallet "{name}". Choose from {names}.</source>
      <translation>Es gibt keine Palette „{name}“. Zur Wahl stehen {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>Die für diesen Tabellenaufbau gemerkten Korrekturen werden verwendet. --fresh lässt sie weg.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Warnung: {message}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator erwartet ein Zeichen, „tab“ oder „space“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.</source>
      <translation>--answer {flag}: Schreiben Sie FRAGE=ANTWORT, wie es die Meldung zur Frage zeigt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>This file raises no question "{name}", so its answer is not used.</source>
      <translation>Diese Datei wirft keine Frage „{name}“ auf; die Antwort wird nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: choose from {list}.</source>
      <translation>--answer {flag}: Wählen Sie aus {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag}: Schreiben Sie SPALTE=BEDEUTUNG, mit einem dieser Werte: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag}: „{unit}“ ist keine Einheit für diese Spalte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag}: Die Tabelle hat keine Spalte „{name}“. Geben Sie ihren Buchstaben an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Blatt „{name}“</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>kept as text</source>
      <translation>als Text übernommen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>Zeile {row} wird übersprungen: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Weitere übersprungene Zeilen: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Positionen: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name}: {own} (laut Datei {stated})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Fahrzeuge: {list}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Gepackte Paletten: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Pakete: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Packstücke per Stückgut: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Consignments with {carrier}: {count}</source>
      <translation>Sendungen mit {carrier}: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Die Preise der Vorlagen sind Beispiele.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Bleibt zurück: {count} × {goods}: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Weitere zurückbleibende Positionen: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Geladen: {volume}, optimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Geladen: {volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Kosten: {cost}, optimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Kosten: {cost}; kein Plan kostet weniger als {bound}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Kosten: {cost}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/sheets.py" />
      <source>{flag}: give a number from {least} to {most}.</source>
      <translation>{flag}: Geben Sie eine Zahl von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>This spot is behind goods that are loaded already.</source>
      <translation>Dieser Platz liegt hinter bereits geladener Ware.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>With this here, no loading order keeps every piece within reach.</source>
      <translation>Damit bleibt in keiner Ladereihenfolge jedes Packstück erreichbar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>LTL</source>
      <translation>Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the courier</source>
      <translation>Paketdienst</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the dock</source>
      <translation>Rampe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: new, to {target}.</source>
      <translation>{goods}: neu, jetzt {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: gone from {source}.</source>
      <translation>{goods}: entfällt, vorher {source}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: from {source} to {target}.</source>
      <translation>{goods}: vorher {source}, jetzt {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>No customer</source>
      <translation>Kein Kunde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{count} pieces for {customers}</source>
      <translation>{count} Packstücke für {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is added, {fill} full.</source>
      <translation>{vehicle} kommt hinzu, zu {fill} gefüllt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} no longer goes.</source>
      <translation>{vehicle} fährt nicht mehr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} is restacked.</source>
      <translation>Palette {name} wird umgepackt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} goes from {before} boxes to {count}.</source>
      <translation>Palette {name} hat {count} statt {before} Kartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is rearranged (pieces moved: {count}).</source>
      <translation>{vehicle} wird umgestaut (bewegte Packstücke: {count}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>The cost is the same.</source>
      <translation>Die Kosten bleiben gleich.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} more.</source>
      <translation>Das kostet {amount} mehr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} less.</source>
      <translation>Das kostet {amount} weniger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>and {count} more</source>
      <translation>und {count} weitere</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>a pallet</source>
      <translation>Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>The order</source>
      <translation>Der Auftrag</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>its carrier was removed</source>
      <translation>der Spediteur wurde entfernt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} hat keinen Stückguttarif. Geben Sie unter „Kunden“ einen ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Eine Palette passt in keinen Karton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Für die Zone dieses Kunden hat kein Karton einen Preis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} kann dies nicht aufnehmen. {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/dock.py" />
      <source>taken out by hand</source>
      <translation>von Hand herausgenommen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>not planned yet</source>
      <translation>noch nicht geplant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>das Fahrzeug wurde entfernt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle is out today</source>
      <translation>sein Fahrzeug fällt heute aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Wählen Sie zuerst ein Packstück aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>Die Auswahl ist gesperrt. Entsperren Sie sie zum Verschieben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Dieses Fahrzeug ist gesperrt. Entsperren Sie es, um die Ladung zu ändern.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} muss längs zum Fahrzeug bleiben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} darf auf keiner anderen Seite stehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>{vehicle} hat nach den Regeln Platz für {found} von {wanted}. Legen Sie die Ware auf Lkw fest und planen Sie neu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>Versandart festgelegt; zum Versenden neu planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>{name} ist auf eine andere Versandart festgelegt. Heben Sie zuerst die Festlegung auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>{name} muss zuerst palettiert werden. Planen Sie neu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>In dieser Richtung ist kein Platz mehr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>Row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{new} pieces, and {old} before</source>
      <translation>{new} Stück, vorher {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{customer}: stop {new}, and {old} before</source>
      <translation>{customer}: Stopp {new}, vorher {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} würde über Palette {pallet} überstehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>built by hand</source>
      <translation>von Hand gepackt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>nach der Planung geändert</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reloading.py" />
      <source>taken out by the repair</source>
      <translation>bei der Reparatur herausgenommen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the sheets of {names}</source>
      <translation>die Ladepläne von {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the labels of {names}</source>
      <translation>die Etiketten von {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the LTL list</source>
      <translation>die Stückgutliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the carton slips</source>
      <translation>die Packzettel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Print again: {papers}.</source>
      <translation>Neu drucken: {papers}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Nothing needs printing again.</source>
      <translation>Nichts muss neu gedruckt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Throw away the papers of {names}.</source>
      <translation>Vernichten Sie die Papiere von {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/restacking.py" />
      <source>makes up a whole stock pallet</source>
      <translation>ergibt eine ganze Lagerpalette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>These goods are all in {vehicle} already.</source>
      <translation>Diese Ware ist schon vollständig in {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>No way was found to fit these goods into {vehicle} under the rules.</source>
      <translation>Es wurde kein Weg gefunden, diese Ware regelgerecht in {vehicle} unterzubringen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>That would break a rule. {problem}</source>
      <translation>Das würde eine Regel verletzen. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>Some of these goods are locked in {vehicle}.</source>
      <translation>Ein Teil dieser Ware ist in {vehicle} gesperrt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>no room in the planned vehicles</source>
      <translation>kein Platz in den geplanten Fahrzeugen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>There is no further wall that way.</source>
      <translation>In dieser Richtung gibt es keine weitere Wand.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select two pieces first: hold Ctrl and click the second.</source>
      <translation>Wählen Sie zuerst zwei Packstücke: Strg halten und das zweite anklicken.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>No way was found to stow these two lines the other way round.</source>
      <translation>Es wurde kein Weg gefunden, diese beiden Positionen umgekehrt zu stauen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select a piece in each of the two first: hold Ctrl and click the second.</source>
      <translation>Wählen Sie zuerst in beiden je ein Packstück: Strg halten und das zweite anklicken.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>That would move locked pieces. Unlock them first.</source>
      <translation>Das würde gesperrte Packstücke bewegen. Entsperren Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>found no room after the swap</source>
      <translation>fand nach dem Tausch keinen Platz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>One of these walls stands on the other, so they cannot change places.</source>
      <translation>Eine dieser Wände steht auf der anderen, daher können sie nicht getauscht werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>its pallet was taken apart</source>
      <translation>seine Palette wurde aufgelöst</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>kein Platz im anderen Fahrzeug gefunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Kein Platz in diesem Fahrzeug erfüllt die Regeln. Ziehen Sie das Packstück hinein, um den Grund zu sehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} hat keine Maße und kann daher nur per Paketdienst oder Stückgut versandt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>{file} kann nicht gespeichert werden ({reason}). Nichts wurde überschrieben. Prüfen Sie den Ordner, geben Sie Speicherplatz frei oder schließen Sie das Programm, in dem die Datei geöffnet ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>{file} kann nicht gespeichert werden, da es keine gewöhnliche Datei ist. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} ist schreibgeschützt. Speichern Sie unter einem anderen Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/postcodes.py" />
      <source>{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.</source>
      <translation>{cell} ist kein Anfang einer Postleitzahl. Schreiben Sie LS, YO1-8 oder 20-24, oder * für alle übrigen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights say where each band starts. Give each price the weight up to which it holds.</source>
      <translation>Die Gewichte nennen den Beginn jeder Stufe. Geben Sie zu jedem Preis das Gewicht an, bis zu dem er gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>These are prices per weight, and a carrier's card needs the price of a whole consignment. Enter them as a customer's LTL tariff, under Customers.</source>
      <translation>Dies sind Preise je Gewicht; die Preisliste eines Spediteurs braucht den Preis der ganzen Sendung. Tragen Sie sie unter Kunden als Stückguttarif ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Der Preis fehlt. Tragen Sie ihn ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} has no upper limit, and is left out.</source>
      <translation>{cell} hat keine Obergrenze und wird ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights name no unit, and are read in {unit}.</source>
      <translation>Die Gewichte nennen keine Einheit und werden in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is not a number of pallets. Correct it.</source>
      <translation>{cell} ist keine Palettenzahl. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The prices are read as per pallet, and multiplied by the number of pallets.</source>
      <translation>Die Preise werden als Preise je Palette gelesen und mit der Palettenzahl multipliziert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is taken to hold for up to {count} pallets.</source>
      <translation>{cell} wird für bis zu {count} Paletten angesetzt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is no more than the step before it. Sort the steps.</source>
      <translation>{cell} ist nicht größer als die Stufe davor. Sortieren Sie die Stufen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>clipboard</source>
      <translation>Zwischenablage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", or "Weight up to (kg)", with a row or column of prices for each zone.</source>
      <translation>{file}: Keine Preisliste gefunden. Sie braucht Überschriften wie „1 Palette“ und „2 Paletten“ oder „Gewicht bis (kg)“ und je Zone eine Zeile oder Spalte mit Preisen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>No postcodes were found for these zones. Copy each zone's name with its postcodes.</source>
      <translation>Für diese Zonen wurden keine Postleitzahlen gefunden. Kopieren Sie den Namen jeder Zone mit ihren Postleitzahlen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: is too large for a rate card. Copy the prices alone.</source>
      <translation>{file}: ist für eine Preisliste zu groß. Kopieren Sie nur die Preise.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>{cell} is read as: {meaning}</source>
      <translation>{cell} wird gelesen als: {meaning}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a surcharge of {share}</source>
      <translation>ein Zuschlag von {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {weight} a pallet</source>
      <translation>höchstens {weight} je Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {height} high</source>
      <translation>höchstens {height} hoch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>no price under {price}</source>
      <translation>kein Preis unter {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a fee of {price} on every consignment</source>
      <translation>eine Gebühr von {price} auf jede Sendung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/spots.py" />
      <source>{file}, cell {cell}</source>
      <translation>{file}, Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>It is not clear which numbers are the zones. Write "Zone" before each of them.</source>
      <translation>Es ist unklar, welche Zahlen die Zonen sind. Schreiben Sie vor jede „Zone“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This price has no weight or number of pallets. Fill that in.</source>
      <translation>Zu diesem Preis fehlt das Gewicht oder die Palettenzahl. Tragen Sie das ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This zone already has a price for that step. Keep one of the two.</source>
      <translation>Diese Zone hat für die Stufe schon einen Preis. Behalten Sie einen von beiden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>Die Formel {cell} hat keinen gespeicherten Wert. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>Die Zelle enthält den Fehler {cell}. Korrigieren Sie die Formel oder geben Sie den Wert ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} ist ein Datum oder eine Uhrzeit. Formatieren Sie die Spalte als Zahl und geben Sie den Wert erneut ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} ist keine Zahl. Geben Sie eine Zahl ein, mit oder ohne Einheit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} kann {small} oder {large} bedeuten. Geben Sie das Dezimalzeichen an oder schreiben Sie den Wert anders.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} ist weder Ja noch Nein. Geben Sie eines von beiden ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} enthält keine drei Maße. Schreiben Sie sie als 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a diameter and a height. Write them as Ø58 × 88.</source>
      <translation>{cell} ist nicht Durchmesser und Höhe. Schreiben Sie Ø58 × 88.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} ist keine ganze Zahl. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} hat eine Einheit, die hier nicht passt. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} ist hier unbekannt. Wählen Sie aus {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} muss eine Zahl ohne Anführungszeichen sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} muss eine ganze Zahl sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} muss einer dieser Werte sein: {options}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} muss Text in Anführungszeichen sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} muss true oder false sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a pair, in square brackets.</source>
      <translation>{value} muss ein Paar in eckigen Klammern sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} muss eine Liste aus {count} Zahlen sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} muss eine Liste in eckigen Klammern sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} muss ein Eintrag in geschweiften Klammern sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Dies ist mehr als {most} Ebenen tief verschachtelt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Dieser Schlüssel ist unbekannt. Schreiben Sie "{key}", falls das gemeint ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Dieser Schlüssel fehlt. Ist er hier "{key}" geschrieben?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Dieser Schlüssel fehlt. Ergänzen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This</source>
      <translation>Dies</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>{file} kann nicht geöffnet werden ({reason}). Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} überschreitet die Grenze von {limit} MB für Projektdateien. Teilen Sie das Projekt auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, Zeile {line}: Dies ist kein UTF-8-Text. Speichern Sie die Projektdatei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} nennt keine Einheiten. Ergänzen Sie {example} oder Ihre eigenen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} enthält Gewichte ohne Einheit. Ergänzen Sie "weight": "kg" oder Ihre eigene Einheit unter "units".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} ist keine LoadPlanner-Projektdatei; eine solche enthält "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} hat keine gültige Version. Schreiben Sie "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} wurde mit einem neueren LoadPlanner in Formatversion {version} gespeichert; dieser liest bis Version {known}. Aktualisieren Sie LoadPlanner, um die Datei zu öffnen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file}: und mindestens {more} weitere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, Zeile {line}: {value} ist keine Zahl. Setzen Sie den tatsächlichen Wert ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file}: Der Schlüssel "{key}" steht zweimal in einem Eintrag. Behalten Sie den richtigen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} ist leer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} enthält mehr als {most} Werte. Teilen Sie das Projekt auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, Zeile {line}, Spalte {column}: {fault}. Die Datei ist abgeschnitten oder keine Projektdatei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} ist zu tief verschachtelt oder enthält eine endlose Zahl; es ist keine Projektdatei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file}: Geben Sie einen Namen an, der auf .loadplan, .xlsx oder .csv endet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file}: kann nicht geöffnet werden ({why}). Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Die Kunden werden aus den Zeilen zwischen den Positionen gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} wird als {other} gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>Die Tabelle hat keine Spalte {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} wird als Menge gelesen, {other} nicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?</source>
      <translation>Die Spalten {first} und {second} sehen beide nach „{meaning}“ aus und weichen ab. Welche soll gelesen werden?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Lines that name no customer go to the first stop. Rows: {rows}.</source>
      <translation>Positionen ohne Kunden gehen zum ersten Stopp. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} hat an anderer Stelle einen anderen Stopp. Geben Sie nur einen Stopp an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}, Stopp {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Stop {stop}</source>
      <translation>Stopp {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{column} names several places, such as {one} and {other}. May their goods share a vehicle?</source>
      <translation>{column} nennt mehrere Orte, etwa {one} und {other}. Dürfen deren Waren zusammen in ein Fahrzeug?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Yes, as drops</source>
      <translation>Ja, als Abladestellen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>No, keep them apart</source>
      <translation>Nein, getrennt halten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Keep as text</source>
      <translation>Als Text übernehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/contents.py" />
      <source>{cell} is not applied, as row {row} says otherwise of this package.</source>
      <translation>{cell} wird nicht angewendet, da Zeile {row} für dieses Packstück etwas anderes sagt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>Die Einheit „{unit}“ gibt es nicht. Wählen Sie aus {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Pieces to load</source>
      <translation>Anzahl Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Units inside: each row is one package</source>
      <translation>Inhalt: Jede Zeile ist ein Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Does {column} count the pieces to load or the units inside?</source>
      <translation>Zählt {column} die Packstücke oder deren Inhalt?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row has a package number in {column}.</source>
      <translation>Jede Zeile hat in {column} eine Packstücknummer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Is {cell} in {column} a range of package numbers, or a label?</source>
      <translation>Ist {cell} in {column} ein Bereich von Packstücknummern oder eine Kennung?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A range: count the packages</source>
      <translation>Ein Bereich: Packstücke zählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A label</source>
      <translation>Eine Kennung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>{count} wird als Zahl der zu ladenden Packstücke gelesen, {units} als Stückzahl darin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>Die Maße sind die eines Packstücks, daher wird {column} als Packstücke gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row names a package in {column}.</source>
      <translation>Jede Zeile nennt in {column} ein Packstück.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Many rows are the same, as in a list with a row for each package.</source>
      <translation>Viele Zeilen sind gleich, wie in einer Liste mit einer Zeile je Packstück.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>One article has several sizes, and its weight follows the quantity.</source>
      <translation>Ein Artikel hat mehrere Maße, und sein Gewicht folgt der Menge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} läuft wie Packstücknummern, wird aber als Zahl der zu ladenden Packstücke gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} zählt andere Paletten oder Packstücke als die, deren Maße angegeben sind. Geben Sie an, welche Spalte diese zählt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>{column} wird als Stückzahl gelesen und laut Artikelstamm verpackt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Units inside, in all</source>
      <translation>Stückzahl insgesamt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Diese Position hat eine Stückzahl, aber keine Packstücke; von ihr wird nichts geladen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>Die Menge fehlt. Geben Sie sie ein, oder 0, um die Zeile auszulassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has packages of its own</source>
      <translation>Jede Zeile hat eigene Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The rows share their packages</source>
      <translation>Die Zeilen teilen sich die Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The package number {cell} repeats. Are these the same packages?</source>
      <translation>Die Packstücknummer {cell} wiederholt sich. Sind es dieselben Packstücke?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>If so, give them one row, with their whole weight.</source>
      <translation>Wenn ja, fassen Sie sie mit ihrem ganzen Gewicht in einer Zeile zusammen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Packed with row {row}</source>
      <translation>Beipack zu Zeile {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} Stück zu {each} je Packstück ergeben einen Anbruch, der als ganzes Packstück zählt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>These package numbers overlap or run backwards. Correct them, or add a count.</source>
      <translation>Diese Packstücknummern überschneiden sich oder laufen rückwärts. Korrigieren Sie sie, oder ergänzen Sie eine Anzahl.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Die Packstücke werden anhand der Packstücknummern in {column} gezählt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.</source>
      <translation>{column} ergibt {count} Packstücke, {source} aber {other}. Was stimmt? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has that many</source>
      <translation>Jede Zeile hat so viele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>They share it evenly</source>
      <translation>Sie teilen sie gleichmäßig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.</source>
      <translation>Eine Anzahl in {column} steht für mehrere Zeilen mit eigenen Maßen. Teilen sie sich diese? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>Der Punkt wird als Dezimalzeichen gelesen, da die Zahlen sonst keinen Sinn ergeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>Das Komma wird als Dezimalzeichen gelesen, da die Zahlen sonst keinen Sinn ergeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>{cell} is a range. Take the upper figure? Rows: {rows}.</source>
      <translation>{cell} ist eine Spanne. Den oberen Wert nehmen? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>Take the upper figure</source>
      <translation>Oberen Wert nehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>{count} of {all} cells in {column} cannot be read as "{meaning}". Does it hold something else? The first: {fault}</source>
      <translation>{count} von {all} Zellen in {column} lassen sich nicht als „{meaning}“ lesen. Enthält sie etwas anderes? Die erste: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Point: 1.5</source>
      <translation>Punkt: 1.5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Comma: 1,5</source>
      <translation>Komma: 1,5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Leave these rows out</source>
      <translation>Diese Zeilen auslassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>This article is left out: {fault}</source>
      <translation>Dieser Artikel wird ausgelassen: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} hat keine Einheit. Füllen Sie die Einheitenspalte aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>Die Maße werden in {unit} gelesen; das ergibt die Volumen in {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?</source>
      <translation>Die Maße sollen in {stated} sein, aber {column} passt nur zu {unit}. Welche Einheit gilt?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>{column} wird nicht gelesen, da die Zellen nicht zu „{meaning}“ passen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Eine leere Zelle in {column} wird als Nein gelesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazard_classes.py" />
      <source>{cell} is not a hazard class. Type it as 3 or 6.1.</source>
      <translation>{cell} ist keine Gefahrgutklasse. Schreiben Sie etwa 3 oder 6.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.</source>
      <translation>Gefahrgut ohne Klasse wird von nichts getrennt. Ergänzen Sie die Klasse. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Import them without a class</source>
      <translation>Ohne Klasse importieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Some goods must be kept from food, but no line is marked as food. Give food the class "food".</source>
      <translation>Einige Waren müssen von Lebensmitteln getrennt bleiben, aber keine Position ist als Lebensmittel markiert. Geben Sie Lebensmitteln die Klasse „food“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Classes that may not travel together are kept apart, as at sea.</source>
      <translation>Klassen, die nicht zusammen reisen dürfen, werden wie im Seeverkehr getrennt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>Die Maße stammen aus dem Blatt „{name}“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>Es ist kein Inhalt vorhanden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>Keine der Überschriften ist bekannt. Geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>Es wurde keine Kopfzeile wie Artikelnummer, Länge, Breite, Höhe, Menge gefunden. Geben Sie an, was jede Spalte enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Not stackable</source>
      <translation>Nicht stapelbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Pallet may not be double-stacked</source>
      <translation>Palette nicht doppelt stapeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most layers</source>
      <translation>Max. Lagen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most weight on top</source>
      <translation>Max. Auflast</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Fragile</source>
      <translation>Zerbrechlich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>This side up</source>
      <translation>Nur aufrecht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>On edge</source>
      <translation>Hochkant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Floor only</source>
      <translation>Nur am Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Food</source>
      <translation>Lebensmittel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apart from food</source>
      <translation>Getrennt von Lebensmitteln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Hazard class</source>
      <translation>Gefahrgutklasse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load last</source>
      <translation>Zuletzt laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load first</source>
      <translation>Zuerst laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Filler</source>
      <translation>Füllware</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.</source>
      <translation>{text} klingt nach einer Grenze und wird nicht angewendet. Stellen Sie sie von Hand ein. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}". Rows: {rows}.</source>
      <translation>{text} verlangt „{setting}“. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply</source>
      <translation>Anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Do not apply</source>
      <translation>Nicht anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} is not applied. Check which lines it concerns.</source>
      <translation>{text} wird nicht angewendet. Prüfen Sie, welche Positionen es betrifft.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to every line</source>
      <translation>Auf alle Positionen anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines it names</source>
      <translation>Auf die genannten Positionen anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines below</source>
      <translation>Auf die Positionen darunter anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the line above</source>
      <translation>Auf die Position darüber anwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}".</source>
      <translation>{text} verlangt „{setting}“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/joining.py" />
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file}: stammt von einem neueren LoadPlanner. Aktualisieren Sie LoadPlanner, um die Datei zu verwenden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file}: Die gemerkten Korrekturen sind nicht lesbar. Löschen Sie diese Datei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} the number of layers in all, or the number on top?</source>
      <translation>Ist {column} die Zahl aller Lagen oder die Zahl obenauf?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Layers in all (0: no limit)</source>
      <translation>Lagen insgesamt (0: keine Grenze)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Pieces on top (0: none)</source>
      <translation>Packstücke obenauf (0: keine)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} how far a nested piece sinks in, or the height that it adds?</source>
      <translation>Ist {column} die Tiefe, um die ein geschachteltes Stück einsinkt, oder die Höhe, die es hinzufügt?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a hazard, and is not understood. Say what it holds.</source>
      <translation>{column} sieht nach einer Gefahr aus und wird nicht verstanden. Geben Sie an, was die Spalte enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a limit, and is not understood. Say what it holds.</source>
      <translation>{column} sieht nach einer Grenze aus und wird nicht verstanden. Geben Sie an, was die Spalte enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Keine Spalte enthält Maße, und der Artikelstamm kennt keinen dieser Artikel. Geben Sie die Spalten mit den Maßen an oder nehmen Sie die Artikel in den Artikelstamm auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>Keine Spalte gefunden für: {list}. Geben Sie an, welche Spalten diese Angaben enthalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Das Gewicht fehlt, daher zählt {name} ohne Gewicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>Bei {name} fehlt „{side}“. Geben Sie den Wert ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} hat ein Volumen, aber keine Maße; das ist nur bei Paketware erlaubt. Geben Sie die Maße ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} hat weder hier noch im Artikelstamm Maße. Ergänzen Sie sie oder lassen Sie die Zeile aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} ist weder eine Packstücknummer noch ein Bereich wie 1-5. Geben Sie den Wert als Text ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} ist als Maß eines Packstücks unplausibel. Prüfen Sie die Zahlen und ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} je Packstück ergibt eine Dichte von {density} kg/m³, mehr als Blei. Prüfen Sie die Einheiten und ob das Gewicht für die ganze Position gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} je Packstück ergibt eine Dichte von {density} kg/m³, weniger als Schaumstoff. Prüfen Sie Gewicht und Einheiten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file}: und {count} weitere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Answer: {answer}.</source>
      <translation>Antwort: {answer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Länge × Breite × Höhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Durchmesser</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Gewicht der Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Gewicht je Stück im Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Volumen der Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Stück je Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Packstücknummern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Letzte Packstücknummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Maßeinheit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Gewichtseinheit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Kippbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>Nicht drehbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Most pieces on top</source>
      <translation>Max. Packstücke obenauf</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Piles of their own kind</source>
      <translation>Sortenreine Stapel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Highest pile</source>
      <translation>Max. Stapelhöhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Height added when nested</source>
      <translation>Zusätzliche Höhe geschachtelt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>UN number</source>
      <translation>UN-Nummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Dangerous goods</source>
      <translation>Gefahrgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases in a layer × layers</source>
      <translation>Kartons je Lage × Lagen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases on a pallet</source>
      <translation>Kartons je Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Delivery date</source>
      <translation>Liefertermin</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Customer number</source>
      <translation>Kundennummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Route</source>
      <translation>Tour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Postcode</source>
      <translation>Postleitzahl</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Address</source>
      <translation>Adresse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Town</source>
      <translation>Ort</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Destination</source>
      <translation>Bestimmungsort</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file}: überschreitet die Grenze von {count} Positionen. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>Unter der Kopfzeile stehen keine Positionen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>Ausgeblendete oder gefilterte Zeilen werden mitgelesen: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>Der Text wird als {encoding} gelesen. Prüfen Sie, ob die Namen richtig aussehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Diese Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>Die letzte Zeile ist kürzer als die anderen. Prüfen Sie, ob die Datei abgeschnitten ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Von Ihnen ausgelassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>Die Menge ist 0</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Empty</source>
      <translation>Leer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Über der Kopfzeile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Diese Zeile enthält Zahlen, steht aber über der Kopfzeile und wird daher ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The header again</source>
      <translation>Wiederholte Kopfzeile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The title again</source>
      <translation>Wiederholter Titel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Another header</source>
      <translation>Andere Kopfzeile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Hier beginnt eine Tabelle mit anderer Kopfzeile. Verschieben Sie sie in eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A note</source>
      <translation>Anmerkung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Keine Maße und keine Menge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} hat weder Maße noch Menge und wird ausgelassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Diese Zeile wird als Ware gelesen, obwohl sie als Summe bezeichnet ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Diese Zeile hat ein Gewicht, aber kein eigenes Packstück. Addieren Sie das Gewicht zu Zeile {row} oder geben Sie Maße an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Diese Zeile hat kein eigenes Packstück und gilt als Beipack zu Zeile {row}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Do the blank cells in {column} repeat the one above? Rows: {rows}.</source>
      <translation>Wiederholen die leeren Zellen in {column} die Zelle darüber? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They repeat it</source>
      <translation>Sie wiederholen sie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They are empty</source>
      <translation>Sie sind leer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another date</source>
      <translation>Anderer Termin</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several dates: {list}. All are read; you can take one.</source>
      <translation>Die Positionen gelten für mehrere Termine: {list}. Alle werden gelesen; Sie können einen wählen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another route</source>
      <translation>Andere Tour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several routes: {list}. All are read; you can take some.</source>
      <translation>Die Positionen gelten für mehrere Touren: {list}. Alle werden gelesen; Sie können einige wählen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>{what}: no line has {value}. The file has: {list}.</source>
      <translation>{what}: Keine Position hat {value}. Die Datei enthält: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sets.py" />
      <source>{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.</source>
      <translation>{name} ist einer von mehreren Kartons eines Produkts. Als Sätze vollständig in jedem Fahrzeug halten? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file}: hat kein Blatt „{name}“. Vorhandene Blätter: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Import them together, or choose one.</source>
      <translation>Die Blätter {list} enthalten alle Positionen. Importieren Sie sie zusammen, oder wählen Sie eines.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>All together</source>
      <translation>Alle zusammen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>Only "{name}"</source>
      <translation>Nur „{name}“</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>As layers, {column} gives piles higher than any vehicle. Say what it holds.</source>
      <translation>Als Lagen ergibt {column} Stapel, die höher sind als jedes Fahrzeug. Geben Sie an, was die Spalte enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do not double-stack the pallet</source>
      <translation>Palette nicht doppelt stapeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on this case</source>
      <translation>Nichts auf diesen Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.</source>
      <translation>Diese Kartons sind „nicht stapelbar“, stehen aber in Lagen oder tragen ein Gewicht. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.</source>
      <translation>Gilt „nicht stapelbar“ für die fertige Palette oder für jeden Karton? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.</source>
      <translation>Werden die nicht stapelbaren Waren sortenrein gestapelt, bis {column}? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on top</source>
      <translation>Nichts obenauf</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not the cases in a layer times the layers. Rows: {rows}.</source>
      <translation>{column} ist nicht Kartons je Lage mal Lagen. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The layers are right</source>
      <translation>Die Lagen stimmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Use no stock pallet for them</source>
      <translation>Dafür keine Lagerpalette verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>{column} wird nicht gelesen, da dort keiner der Palettentypen {list} steht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The pallet type {name} is not known. Which pallet are these cases built onto?</source>
      <translation>Der Palettentyp {name} ist unbekannt. Auf welche Palette kommen diese Kartons?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.</source>
      <translation>Waren in der Größe ihrer Palette werden als fertige Paletten gelesen. Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{cell} is not cases in a layer × layers. Write them as 8 × 5.</source>
      <translation>{cell} ist nicht Kartons je Lage × Lagen. Schreiben Sie 8 × 5.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>Die Summe in der Datei ist {stated}, die Positionen ergeben aber {own}. Prüfen Sie auf fehlende oder falsch gelesene Zeilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The lines are right</source>
      <translation>Die Positionen stimmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is the number of its rows.</source>
      <translation>Die Summe der Datei ist die Zahl ihrer Zeilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/table.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>Die Datei gibt {column} in {unit} an, daher wird {given} dafür nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>Die Datei nennt keine Einheit für {columns}. Wählen Sie aus {units}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{cell} is read in {unit}, though its column is in {stated}.</source>
      <translation>{cell} wird in {unit} gelesen, obwohl die Spalte in {stated} ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>{column} wird in {unit} gelesen, wie es der Text um die Tabelle angibt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>Not used for planning, and kept with each line as text: {list}.</source>
      <translation>Nicht für die Planung verwendet, aber als Text bei jeder Position behalten: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>Es wurde keine Menge gefunden. Geben Sie an, ob {column} die Menge ist oder ignoriert werden soll.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Keine Spalte enthält eine Menge, daher ist jede Zeile ein Packstück.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>Es wurde kein Gewicht gefunden, und {column} wird nicht gelesen. Ordnen Sie die Spalte zu, falls sie das Gewicht enthält.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>{column} enthält Ja oder Nein und wird nicht gelesen. Ordnen Sie die Spalte zu, falls sie eine Laderegel ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>Die Menge ist in {cell} angegeben, wird aber als Stückzahl gelesen. Bitte prüfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>{column} wird nicht gelesen: Die Spalte hat keine Einheit und passt nicht zu den Maßen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>Die Datei nennt {stated}, die Maße ergeben aber {volume}. Prüfen Sie Maße, Einheit und Menge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>Rows: {rows}.</source>
      <translation>Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The sizes are right</source>
      <translation>Die Maße stimmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>{column} wird als „{meaning}“ gelesen; das passt zu den anderen Gewichten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>{column} wird als „{meaning}“ gelesen; das ergibt die Summe der Datei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>{column} wird als „{meaning}“ gelesen, wie es der Text um die Tabelle angibt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One piece</source>
      <translation>Ein Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>The whole line</source>
      <translation>Die ganze Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One unit inside</source>
      <translation>Ein Stück darin</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>{column} wird als „{meaning}“ gelesen; nur das passt zu den Maßen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>{column} wird als Gewicht eines Packstücks gelesen, nicht der Position.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>{column} wird als „{meaning}“ gelesen, wie das Volumen daneben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Als Gewicht eines Packstücks ergibt dies eine unplausible Dichte. Korrigieren Sie es oder geben Sie an, ob {column} das Gewicht eines Packstücks oder der ganzen Position ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} kann das Gewicht eines Packstücks oder der ganzen Position sein. Geben Sie an, was gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} kann das Gewicht eines Packstücks oder eines Stücks darin sein. Geben Sie an, was gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>Die Datei nennt nur das Nettogewicht; die Verpackung wird nicht mitgezählt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Keine Spalte nennt die enthaltene Stückzahl, daher ist das Stückgewicht nicht verwendbar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by volume</source>
      <translation>Nach Volumen aufteilen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by pieces</source>
      <translation>Nach Packstücken aufteilen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>It is the weight of each piece</source>
      <translation>Es ist das Gewicht jedes Packstücks</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The other weights are missing</source>
      <translation>Die anderen Gewichte fehlen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>One weight stands for several lines. How is it shared among them? Rows: {rows}.</source>
      <translation>Ein Gewicht steht für mehrere Positionen. Wie wird es aufgeteilt? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The weights in {column} suit one package in each row.</source>
      <translation>Die Gewichte in {column} passen zu einem Packstück je Zeile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>{column} and {other} give different weights. Which is right? Rows: {rows}.</source>
      <translation>{column} und {other} ergeben verschiedene Gewichte. Was stimmt? Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Die enthaltene Stückzahl fehlt, daher hat das Packstück kein Gewicht. Geben Sie sie ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>Es gibt keine Fahrzeugvorlage „{name}“. Wählen Sie aus {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>Es wurde keine Preisliste gefunden. Kopieren Sie eine Spalte mit Gewichten samt den Preisspalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} ist kein Gewicht. Geben Sie zu jedem Preis das Gewicht an, bis zu dem er gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} ist nicht größer als das Gewicht davor. Sortieren Sie die Gewichte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Zeile {row}, Spalte {column}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file}: reicht bis Zelle {cell} und überschreitet damit die Grenze von {cells} Zellen oder {rows} Zeilen. Löschen Sie verstreute Zellen oder kopieren Sie die Positionen in eine neue Datei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>Die Kodierung „{name}“ gibt es nicht. Wählen Sie aus {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, Zeile {line}: ist kein Text in {encoding} oder ist abgeschnitten. Wählen Sie die richtige Kodierung oder speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>column {column}</source>
      <translation>Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>Blatt „{name}“</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, Zeile {line}: enthält ein NUL-Zeichen. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file}: ist weder eine Arbeitsmappe noch eine Texttabelle. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file}: überschreitet die Grenze von {size} MB für Auftragsdateien. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file}: ist abgeschnitten, beschädigt, kennwortgeschützt oder keine Arbeitsmappe. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie ohne Kennwort als .xlsx.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file}: überschreitet entpackt die Grenze von {size} MB. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file}: überschreitet die Grenze von {count} Blättern. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, Zeile {row}: Ein Anführungszeichen ist nicht geschlossen, oder die Datei ist abgeschnitten. Korrigieren Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder}: kann nicht angelegt werden ({why}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/leaf_cells.py" />
      <source>{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.</source>
      <translation>{cell} enthält keine Paare. Schreiben Sie sie als 6.1 / food; 3 / 5.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Gewicht ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Artikel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Description</source>
      <translation>Bezeichnung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Customer</source>
      <translation>Kunde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Von vorn ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Von links ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Vom Boden ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>Längs ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>Quer ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>Hoch ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Volumen ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Versandt in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Regelverstöße</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Wo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cautions</source>
      <translation>Warnhinweise</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Ladeliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Gepackte Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Gepackte Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Nummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>Per Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carrier</source>
      <translation>Spediteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>Nicht versandt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Stückgut an {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Pakete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palette {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Dieses Blatt wird nicht gelesen, da es nicht wie das Formular aufgebaut ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Die Einstellung „{name}“ fehlt. Ergänzen Sie sie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} ist keine Regel. Möglich sind: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>Bei {entry} fehlt „{name}“. Ergänzen Sie die Angabe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Diese Arbeitsmappe stammt von einem neueren LoadPlanner. Aktualisieren Sie LoadPlanner, um sie zu öffnen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Dieses Blatt wird nicht gelesen, da es keine Spalte „{name}“ hat.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>Die Spalte {name} wird nicht gelesen. Das Formular zeigt die Überschriften.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} hat keine Einheit. Ergänzen Sie eine in der Überschrift.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Order</source>
      <translation>Auftrag</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Article</source>
      <translation>Artikel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Pieces ordered</source>
      <translation>Packstücke im Auftrag</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Net weight</source>
      <translation>Nettogewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Gross weight</source>
      <translation>Bruttogewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Packing list</source>
      <translation>Packliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>VGM worksheet</source>
      <translation>VGM-Arbeitsblatt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Courier</source>
      <translation>Paketdienst</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Shipments</source>
      <translation>Sendungen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Plate or container no.</source>
      <translation>Kennzeichen/Container-Nr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Seal no.</source>
      <translation>Plomben-Nr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>Die Artikelnummer. Sie darf in mehreren Positionen stehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Ein Name aus dem Blatt „Customers“. Bei nur einem Kunden leer lassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>Eines Packstücks, mit Verpackung. Bei Artikeln aus dem Artikelstamm die Maße leer lassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Wenn Sie dieses Blatt ausfüllen, führen Sie jeden Kunden auf, der in den Aufträgen vorkommt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Fügen Sie für jede weitere Staffel eine Zeile mit demselben Kunden hinzu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Wählen Sie eine Vorlage und lassen Sie die Maße leer, oder geben Sie einen Namen und die Innenmaße ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Für ein Fahrzeug. Ergänzen Sie für eine Relation im Blatt „Customers“ eine Spalte wie „Cost 40HC“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Wählen Sie eine Vorlage und lassen Sie die Maße leer, oder beschreiben Sie die leere Palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Ein Versandkarton. Geben Sie ihm eine Zeile je Tarifstufe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Füllen Sie das Blatt „Orders“ aus: eine Zeile je Artikel, mit den Maßen und dem Gewicht eines Packstücks.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>Die anderen Blätter dürfen leer bleiben. Fahrzeuge können Sie auch in LoadPlanner wählen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Zeigen Sie auf eine Überschrift, um ihren Hinweis zu sehen. Nicht benötigte Spalten dürfen Sie löschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Für eine andere Einheit ändern Sie diese in der Überschrift: mm, cm, m, in oder ft sowie g, kg, t oder lb.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>Sie müssen dieses Formular nicht verwenden. LoadPlanner liest die meisten Packlisten, wie sie sind.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>So füllen Sie diese Arbeitsmappe aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>Code</source>
      <translation>Kennung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>A short name that no other row has.</source>
      <translation>Ein Kurzname, den keine andere Zeile hat.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} needs the customer's postcode.</source>
      <translation>{carrier} braucht die Postleitzahl des Kunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {postcode}.</source>
      <translation>{carrier} hat keinen Preis für {postcode}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece heavier than {limit}.</source>
      <translation>{carrier} nimmt keine Palette und kein Packstück über {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece higher than {limit}.</source>
      <translation>{carrier} nimmt keine Palette und kein Packstück höher als {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {count} pallets or pieces.</source>
      <translation>{carrier} hat keinen Preis für {count} Paletten oder Packstücke.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {weight}.</source>
      <translation>{carrier} hat keinen Preis für {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Up to</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Price</source>
      <translation>Preis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Postcodes</source>
      <translation>Postleitzahlen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by pallets</source>
      <translation>Preise nach Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by weight</source>
      <translation>Preise nach Gewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Rate card</source>
      <translation>Preisliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Surcharge</source>
      <translation>Zuschlag</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to the price in the table, as for fuel.</source>
      <translation>Kommt zum Tabellenpreis hinzu, etwa für Diesel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Fee</source>
      <translation>Gebühr</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to each consignment, after the surcharge.</source>
      <translation>Kommt nach dem Zuschlag zu jeder Sendung hinzu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Heaviest pallet</source>
      <translation>Schwerste Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Empty means no limit.</source>
      <translation>Leer bedeutet unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Highest pallet</source>
      <translation>Max. Palettenhöhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Deck included.</source>
      <translation>Einschließlich Palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>Das Höchstgewicht der Stufe. Das der letzten Stufe ist die Grenze des Kartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Base price</source>
      <translation>Grundpreis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>Der Preis ist der Grundpreis plus der Satz für das gesamte Gewicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Rate</source>
      <translation>Satz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Tariff</source>
      <translation>Tarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>Gewichtsstufen. Die letzte ist die Gewichtsgrenze des Kartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Courier zone</source>
      <translation>Paketzone</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Ein Karton ohne Zone gilt für jeden Kunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Empty weight</source>
      <translation>Leergewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Volumetric divisor</source>
      <translation>Volumendivisor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Etwa 5000 oder 139.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Divisor unit</source>
      <translation>Einheit des Divisors</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Must go by</source>
      <translation>Feste Versandart</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Leer lassen, damit die Planung die günstigste Versandart wählt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Way of shipping</source>
      <translation>Versandart</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>Stopp 1 wird zuerst entladen. Kunden dürfen sich einen Stopp teilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>Die Zone des Paketdienstes. Sie wählt die Kartons dieser Zone aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Customers share a vehicle only on the same route.</source>
      <translation>Kunden teilen ein Fahrzeug nur auf derselben Tour.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Carriers price by it.</source>
      <translation>Frachtführer berechnen den Preis danach.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.</source>
      <translation>Eine Containernummer hat vier Buchstaben, zuletzt ein U, und sieben Ziffern, etwa CSQU 305438 3.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>The container number is mistyped: its check digit would be {digit}.</source>
      <translation>Die Containernummer ist vertippt: Ihre Prüfziffer wäre {digit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container, as on its door</source>
      <translation>Tara des Containers laut Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare, typical for the type: read the door</source>
      <translation>Tara, typisch für den Typ: an der Tür ablesen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container: read the door</source>
      <translation>Tara des Containers: an der Tür ablesen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Goods with their packaging</source>
      <translation>Ware mit Verpackung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Pallets</source>
      <translation>Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Dunnage and securing material</source>
      <translation>Stau- und Sicherungsmaterial</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Gross mass</source>
      <translation>Bruttomasse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Article number</source>
      <translation>Artikelnummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of one piece.</source>
      <translation>Eines Packstücks.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>Das Bruttogewicht eines Packstücks, nicht der ganzen Position.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Weight of a piece</source>
      <translation>Gewicht je Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>Die zu ladenden Kartons, Kisten oder Paletten, nicht die Stückzahl darin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A new name is added to the customers.</source>
      <translation>Ein neuer Name wird zu den Kunden hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Nur für Paketware ohne Maße, oder wenn Stückgut nach einem anderen Volumen abgerechnet wird, als die Maße ergeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Volume of a piece</source>
      <translation>Volumen je Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Sides that may be vertical</source>
      <translation>Erlaubte senkrechte Seiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Die Seiten, die senkrecht stehen dürfen. Leer bedeutet Höhe: nur aufrecht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May be tipped.</source>
      <translation>Kippbar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Length up</source>
      <translation>Hochkant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand on its end.</source>
      <translation>Das Packstück darf auf der Stirnseite stehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Width up</source>
      <translation>Seitlich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may lie on its side.</source>
      <translation>Das Packstück darf auf der Seite liegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Upright</source>
      <translation>Aufrecht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>Das Packstück darf so stehen, wie es gemessen ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May turn</source>
      <translation>Drehbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Falls nicht, steht es längs zum Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stackable</source>
      <translation>Stapelbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Falls nicht, steht nichts darauf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nothing on top.</source>
      <translation>Nichts daraufstellen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Bears</source>
      <translation>Auflast</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>Das höchste Gewicht, das auf einem Packstück lasten darf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {weight} on top.</source>
      <translation>Höchstens {weight} Auflast.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Wie viele Packstücke hoch ein Stapel sein darf. Leer bedeutet unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {value} high.</source>
      <translation>Höchstens {value} Lagen hoch.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On the floor only.</source>
      <translation>Nur am Boden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Priority</source>
      <translation>Priorität</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Wenn nicht alles passt, haben höhere Zahlen Vorrang.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>Die Positionen einer Gruppe werden ganz oder gar nicht versandt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group kept together</source>
      <translation>Zusammengehörige Gruppe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On pallet</source>
      <translation>Auf Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>Der Palettentyp, auf den es zuerst gepackt wird.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet type</source>
      <translation>Palettentyp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Parcel</source>
      <translation>Paket</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It may go by courier carton.</source>
      <translation>Es darf per Paketdienst versandt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May go by courier</source>
      <translation>Paketversand erlaubt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only fragile pieces rest on it.</source>
      <translation>Darauf stehen nur zerbrechliche Stücke.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Fragile.</source>
      <translation>Zerbrechlich.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack code</source>
      <translation>Stapelcode</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It is stacked only with pieces that have the same code.</source>
      <translation>Es wird nur mit Stücken desselben Codes gestapelt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack only with code {value}.</source>
      <translation>Nur mit Code {value} stapeln.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nests by</source>
      <translation>Nesttiefe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How far it sinks into the piece below. Both need the same stack code.</source>
      <translation>Wie tief es in das Stück darunter einsinkt. Beide brauchen denselben Stapelcode.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces nest.</source>
      <translation>Die Stücke werden ineinander gestapelt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A cylinder's length and width are its diameter, and its height is its axis.</source>
      <translation>Länge und Breite eines Zylinders sind sein Durchmesser, die Höhe ist seine Achse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Box</source>
      <translation>Quader</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cylinder</source>
      <translation>Zylinder</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Classes</source>
      <translation>Klassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Such as 6.1 or food. The rules say which classes are kept apart.</source>
      <translation>Etwa 6.1 oder food. Die Regeln sagen, welche Klassen getrennt bleiben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Class {value}.</source>
      <translation>Klasse {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Set</source>
      <translation>Set</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Each vehicle takes the lines of one set in whole sets.</source>
      <translation>Jedes Fahrzeug nimmt die Positionen eines Sets nur in ganzen Sets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Part of set {value}.</source>
      <translation>Teil des Sets {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces per set</source>
      <translation>Stück je Set</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cases per layer</source>
      <translation>Kartons je Lage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of the stock pallet. Whole stock pallets go as they are.</source>
      <translation>Der Lagerpalette. Volle Lagerpaletten gehen, wie sie sind.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Layers per pallet</source>
      <translation>Lagen je Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Load first or last</source>
      <translation>Zuerst oder zuletzt laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>First is at the front wall, and last is at the door.</source>
      <translation>Zuerst heißt an der Stirnwand, zuletzt an der Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It takes only the room that the other lines leave.</source>
      <translation>Sie nimmt nur den Platz, den die anderen Positionen lassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet may carry another</source>
      <translation>Palette darf eine weitere tragen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on its pallet, though cases may stand on it.</source>
      <translation>Sonst steht nichts auf seiner Palette, auch wenn Kartons darauf stehen dürfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pick location</source>
      <translation>Lagerplatz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Order number</source>
      <translation>Auftragsnummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Remark</source>
      <translation>Bemerkung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Other columns</source>
      <translation>Weitere Spalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The other cells of the order row.</source>
      <translation>Die übrigen Zellen der Auftragszeile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance lengthwise</source>
      <translation>Schwerpunkt längs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>Wie weit der Schwerpunkt von der Mitte abweichen darf, etwa 5%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance sideways</source>
      <translation>Schwerpunkt quer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap between pieces</source>
      <translation>Packstückabstand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Abstand zwischen nebeneinanderstehenden Packstücken.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap to the walls</source>
      <translation>Wandabstand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap under the roof</source>
      <translation>Dachabstand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support</source>
      <translation>Mindestauflage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>Der Anteil der Grundfläche eines Packstücks, der aufliegen muss, etwa 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Unloading</source>
      <translation>Entladung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Zugänglich: Nichts für einen späteren Stopp steht im Weg. In Zonen: ein Kunde hinter dem anderen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Any order</source>
      <translation>Beliebige Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable</source>
      <translation>Zugänglich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>In zones</source>
      <translation>In Zonen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most customers per vehicle</source>
      <translation>Max. Kunden je Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Share only whole orders</source>
      <translation>Nur ganze Aufträge beiladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Teilt sich ein Kunde ein Fahrzeug, ist seine gesamte per Fahrzeug versandte Ware in diesem.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One way per customer</source>
      <translation>Eine Versandart je Kunde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Jeder Kunde wird ganz per Fahrzeug, ganz per Stückgut oder ganz per Paketdienst beliefert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Flat top to stack pallets</source>
      <translation>Ebene Fläche zum Stapeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Eine gepackte Palette trägt nur dann eine weitere, wenn ihre Oberseite so viel des Palettendecks abdeckt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Mixed pallets</source>
      <translation>Mischpaletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Eine Palette darf mehrere Positionen eines Kunden enthalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Kept apart</source>
      <translation>Getrennt halten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pairs of classes that never share a vehicle, a pallet or a carton.</source>
      <translation>Paare von Klassen, die nie ein Fahrzeug, eine Palette oder einen Karton teilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reach</source>
      <translation>Reichweite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far a loader reaches over what is already loaded.</source>
      <translation>Wie weit ein Verlader über bereits Geladenes reicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Room under the door header</source>
      <translation>Platz hinter dem Türsturz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece that ends higher than the door needs room inside to be lifted.</source>
      <translation>Ein Stück, das höher endet als die Tür, braucht innen Platz zum Anheben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No heavy on light</source>
      <translation>Nichts Schweres auf Leichtem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No piece rests on a much lighter one, unless that has a stated strength.</source>
      <translation>Kein Stück steht auf einem viel leichteren, außer dessen Tragfähigkeit ist angegeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Assumed strength</source>
      <translation>Angenommene Tragfähigkeit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece with no stated strength bears a column of its own kind this high.</source>
      <translation>Ein Stück ohne angegebene Tragfähigkeit trägt eine so hohe Säule seiner eigenen Art.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Axles at each stop</source>
      <translation>Achslasten an jedem Stopp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The axle limits also hold after each stop's goods are gone.</source>
      <translation>Die Achslastgrenzen gelten auch, nachdem die Ware jedes Stopps entladen ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most lines open</source>
      <translation>Höchstens offene Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How many order lines may be begun and not finished at one time.</source>
      <translation>Wie viele Positionen zugleich begonnen und noch nicht fertig sein dürfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support on a pallet</source>
      <translation>Mindestauflage auf der Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Counts as level</source>
      <translation>Gilt als gleich hoch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A top this far below a piece still carries it.</source>
      <translation>Eine Oberseite so weit unter einem Stück trägt es noch.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pallet balance</source>
      <translation>Schwerpunkt der Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Job reference</source>
      <translation>Projektreferenz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>It is printed on the load sheets.</source>
      <translation>Sie wird auf die Ladepläne gedruckt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Alles zu den niedrigsten Kosten versenden oder die verfügbaren Fahrzeuge füllen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Lowest cost</source>
      <translation>Niedrigste Kosten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Fullest load</source>
      <translation>Höchste Auslastung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>From weight</source>
      <translation>Ab Gewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by volume</source>
      <translation>Stückgut nach Volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Jeder Stückguttarif macht Stückgut für diesen Kunden möglich. Der höchste Betrag gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by weight</source>
      <translation>Stückgut nach Gewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>Der Frachtführer berechnet den höchsten seiner Sätze.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL minimum</source>
      <translation>Stückgut-Minimum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by loading metre</source>
      <translation>Stückgut je Lademeter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by pallet space</source>
      <translation>Stückgut je Stellplatz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space length</source>
      <translation>Stellplatzlänge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space width</source>
      <translation>Stellplatzbreite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Carrier stacks up to</source>
      <translation>Frachtführer stapelt bis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL weight breaks</source>
      <translation>Stückgut-Gewichtsstaffeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Deck height</source>
      <translation>Eigenhöhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Own weight</source>
      <translation>Eigengewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Built up to</source>
      <translation>Packhöhe bis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The built pallet, deck included.</source>
      <translation>Die gepackte Palette, einschließlich Ladungsträger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Payload</source>
      <translation>Nutzlast</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>Das Höchstgewicht der Kartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Overhang</source>
      <translation>Überstand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>How far boxes may reach beyond each edge.</source>
      <translation>Wie weit Kartons über jede Kante ragen dürfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Forks enter</source>
      <translation>Gabeleinfahrt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>That side faces the door of a vehicle that is loaded from the rear.</source>
      <translation>Diese Seite zeigt bei Heckbeladung zur Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Any side</source>
      <translation>Jede Seite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Short sides</source>
      <translation>Schmalseiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Long sides</source>
      <translation>Längsseiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Container or truck number</source>
      <translation>Container- oder Lkw-Nummer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Seal</source>
      <translation>Plombe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Dunnage</source>
      <translation>Staumaterial</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>The weight of the securing material.</source>
      <translation>Das Gewicht des Sicherungsmaterials.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Tare</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>As marked on this container.</source>
      <translation>Wie auf diesem Container angegeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Lengths in</source>
      <translation>Längen in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Weights in</source>
      <translation>Gewichte in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Volumes in</source>
      <translation>Volumen in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>On no route, and so in a vehicle of their own: {customers}</source>
      <translation>Auf keiner Tour und daher in einem eigenen Fahrzeug: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>No routes are given, so up to {count} customers share a vehicle however far apart they are.</source>
      <translation>Es sind keine Touren angegeben. Bis zu {count} Kunden teilen sich daher ein Fahrzeug, egal wie weit sie auseinanderliegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table.</source>
      <translation>Dies ist eine Hilfe und bescheinigt nichts. Der Eintrag eines Stoffes in den Gefahrgutvorschriften geht der Tabelle vor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Dangerous goods at sea</source>
      <translation>Gefahrgut auf See</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Toxic apart from food</source>
      <translation>Giftiges getrennt von Lebensmitteln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Auf Lkw festgelegt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Auf Stückgut festgelegt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Auf Paketdienst festgelegt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Nach Volumen abgerechnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Nach Gewicht abgerechnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Nach Lademetern abgerechnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Nach Stellplätzen abgerechnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Mindestfracht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Eigener Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Eigene Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Geteilter Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Ein Teil der Ware wird nicht versandt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price}; der günstigste Lkw würde {other} kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price}; ein Lkw allein würde {other} kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price}; Stückgut würde {other} kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price}; der Paketdienst würde {other} kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; {carrier} would be {other}.</source>
      <translation>{way} {price}; {carrier} würde {other} kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, wie festgelegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price}; für die gesamte Ware wurde keine andere Versandart gefunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Alles per Stückgut würde {all} kosten, also {sum} weniger als dieser Plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Dieser Plan kostet so viel wie alles per Stückgut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Alles per Stückgut würde {all} kosten. Dieser Plan spart {sum} oder {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palette {name}: {lines}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Kein Stückguttarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>zone {name}</source>
      <translation>Zone {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>{count} cases of {item} do not fit on one layer of {pallet}.</source>
      <translation>{count} Kartons von {item} passen nicht in eine Lage auf {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too high for {pallet}.</source>
      <translation>Die Lagerpalette von {item} ist {amount} zu hoch für {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too heavy for {pallet}.</source>
      <translation>Die Lagerpalette von {item} ist {amount} zu schwer für {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} darf höchstens 10 km betragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} darf höchstens eine Million Tonnen betragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} darf höchstens eine Milliarde betragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} darf höchstens eine Billion betragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} darf höchstens 1 sein: Schreiben Sie 0.8 für 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} darf höchstens einen Kubikkilometer betragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} ist zu groß für einen Frachtsatz.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>entry {number}</source>
      <translation>Eintrag {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>{quantity} ergibt insgesamt {pieces} Packstücke. Ein Projekt fasst höchstens {most}: Korrigieren Sie die Menge oder teilen Sie den Auftrag auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} muss größer als 0 sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} darf nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The value</source>
      <translation>Der Wert</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>„{name}“ kommt in diesem Projekt nicht vor. Ergänzen Sie den Eintrag oder korrigieren Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Nennen Sie hier einen Artikel oder eine Palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name an item here.</source>
      <translation>Nennen Sie hier einen Artikel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>Die Kennung ist leer. Vergeben Sie einen Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>Die Kennung kommt doppelt vor. Geben Sie jedem Eintrag eine eigene.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Ein Maß fehlt. Geben Sie Länge, Breite und Höhe an; nur bei Paketware genügt ein Volumen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Nennen Sie mindestens eine Seite, die senkrecht stehen darf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A cylinder's length and width are both its diameter. Make them equal.</source>
      <translation>Länge und Breite eines Zylinders sind beide sein Durchmesser. Machen Sie sie gleich.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A piece must sink in by less than its height.</source>
      <translation>Ein Stück muss um weniger als seine Höhe einsinken.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>„{name}“ steht nicht bei den Kunden. Ergänzen oder korrigieren Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>„{name}“ steht nicht bei den Paletten. Ergänzen oder korrigieren Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>„{name}“ steht nicht bei den Fahrzeugen. Korrigieren Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>Die Hinterachse muss hinter der Vorderachse oder dem Königszapfen liegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>Die Antriebsachse muss hinter der Lenkachse liegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axles must lie within their sliding range, and that behind the kingpin.</source>
      <translation>Die Hinterachsen müssen in ihrem Verstellbereich liegen, und dieser hinter dem Königszapfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Geben Sie mindestens eine Stufe an, nach Gewicht aufsteigend.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Geben Sie Länge, Breite und Höhe vollständig oder gar nicht an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door width</source>
      <translation>Türbreite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Leer bedeutet, dass sich das ganze Heck öffnet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door height</source>
      <translation>Türhöhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places across</source>
      <translation>Stellplätze quer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Teilt den Boden in gleiche Stellplätze mit je einem Stapel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places along</source>
      <translation>Stellplätze längs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor steer axle at</source>
      <translation>Lenkachse Zugmaschine bei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>Ab Stirnwand; negativ liegt davor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor drive axle at</source>
      <translation>Antriebsachse Zugmaschine bei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall.</source>
      <translation>Ab Stirnwand.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle limit</source>
      <translation>Max. Last Lenkachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle limit</source>
      <translation>Max. Last Antriebsachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle when empty</source>
      <translation>Leerlast Lenkachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle when empty</source>
      <translation>Leerlast Antriebsachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Least on drive axle</source>
      <translation>Min. Last Antriebsachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Of the gross weight.</source>
      <translation>Anteil am Gesamtgewicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide from</source>
      <translation>Tandemachse verstellbar ab</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide to</source>
      <translation>Tandemachse verstellbar bis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandem hole spacing</source>
      <translation>Lochabstand der Tandemachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front axle or kingpin at</source>
      <translation>Vorderachse/Königszapfen bei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear axles at</source>
      <translation>Hinterachsen bei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front limit</source>
      <translation>Max. Last vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear limit</source>
      <translation>Max. Last hinten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front when empty</source>
      <translation>Leerlast vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear when empty</source>
      <translation>Leerlast hinten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Axle safety margin</source>
      <translation>Sicherheitsreserve der Achsen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>This share of every axle limit is kept free.</source>
      <translation>Dieser Anteil jeder Achslastgrenze bleibt frei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Balance only above</source>
      <translation>Schwerpunkt erst ab</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Lighter goods need not be balanced.</source>
      <translation>Leichtere Ware muss nicht mittig liegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Open top up to</source>
      <translation>Oben offen bis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>It is loaded by crane, up to this height above the floor.</source>
      <translation>Es wird per Kran beladen, bis zu dieser Höhe über dem Boden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Von vorn × von links × vom Boden. Eine Zeile je Hindernis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From front</source>
      <translation>Von vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From left</source>
      <translation>Von links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From floor</source>
      <translation>Vom Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Size</source>
      <translation>Maße</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>Das Höchstgewicht der Ware. Leer bedeutet unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Für ein Fahrzeug, sofern der Kunde keinen Preis für die Relation hat.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Available</source>
      <translation>Verfügbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Wie viele es gibt. Leer bedeutet unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Example price</source>
      <translation>Beispielpreis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>Der Preis stammt aus einer Vorlage und ist kein Angebot.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Obstacles</source>
      <translation>Hindernisse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Radkästen, Kühlaggregat und Ähnliches.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Truck</source>
      <translation>Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Sea container</source>
      <translation>Seecontainer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Road limit</source>
      <translation>Straßenlimit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh on today's road, if that is less than the payload.</source>
      <translation>Das Höchstgewicht der Ware auf der heutigen Strecke, falls es unter der Nutzlast liegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Price per further drop</source>
      <translation>Preis je weiteren Stopp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For each customer after the first.</source>
      <translation>Für jeden Kunden nach dem ersten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Opens at the sides</source>
      <translation>Seitlich zu öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Both long sides open, as on a curtainsider.</source>
      <translation>Beide Längsseiten lassen sich öffnen, wie beim Curtainsider.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Floor load limit</source>
      <translation>Zulässige Streckenlast</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most weight per length of floor, averaged over any 2 m.</source>
      <translation>Das höchste Gewicht je Bodenlänge, gemittelt über beliebige 2 m.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Front axle</source>
      <translation>Vorderachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Rear axle</source>
      <translation>Hinterachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Steer axle</source>
      <translation>Lenkachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Drive axle</source>
      <translation>Antriebsachse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Kingpin</source>
      <translation>Königszapfen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>Pakete werden für das Ziel „cost“ geplant, dieses Projekt hat aber das Ziel „fill“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>geht nur zusammen mit {item}, und das kann nicht versandt werden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>nicht als Paketware gekennzeichnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>kein Karton hat einen Preis für Zone {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>der Kunde hat keine Zone, aber jeder Karton hat eine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>das Projekt hat keinen Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>größer als jeder Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>zu schwer für jeden Karton, der groß genug ist</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>bei jedem passenden Karton liegt das Volumengewicht über der Tarifgrenze</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/finishing.py" />
      <source>a filler takes only the room that is left</source>
      <translation>Füllware nimmt nur den Platz, der übrig ist</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>keine zulässige Versandart gefunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>kein verfügbares Fahrzeug hat nach den Regeln Platz dafür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>no carrier has a price for so much</source>
      <translation>kein Spediteur hat einen Preis für diese Menge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>kann nicht wie die übrige Ware des Kunden versandt werden, was die Regeln verlangen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>no carrier takes it, and no vehicle</source>
      <translation>kein Spediteur und kein Fahrzeug nimmt es</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>passt in kein verfügbares Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>auf Stückgut festgelegt, aber der Kunde hat keinen Stückguttarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>auf Paketdienst festgelegt, der es nicht annehmen kann: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>auf ein Fahrzeug festgelegt, passt aber in kein verfügbares</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>passt in kein Fahrzeug, hat keinen Stückguttarif und kann nicht per Paketdienst gehen: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>passt in kein verfügbares Fahrzeug, und der Kunde hat keinen Stückguttarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it is part of no whole set</source>
      <translation>es gehört zu keinem vollständigen Satz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>ein Teil der Gruppe lässt sich nicht palettieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>würde über Palette {pallet} überstehen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>schwerer als die Nutzlast von Palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>zu hoch für die Höhengrenze von Palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>zurückgestellt, um einen Lkw zu sparen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>die Planung startet noch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/che.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>Das Verfahren che braucht das Ziel „cost“ und lose, passende Ware, ohne Gruppen, Festlegungen oder share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Dieses Verfahren plant nur Pakete, das Projekt hat aber auch Fahrzeuge oder Stückguttarife.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Dieses Verfahren plant nur Pakete, ein Teil der Ware ist aber auf eine andere Versandart festgelegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Dieses Verfahren nimmt einen Kartontyp je Kunde, das Projekt bietet aber mehrere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Dieses Verfahren rechnet nach Gewicht und Volumen und kann Kartonmaße nicht berücksichtigen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Dieses Verfahren nimmt höchstens {count} Packstücke je Kunde.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>Das Verfahren „{name}“ gibt es nicht. Wählen Sie aus {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Dieses Verfahren plant nur Fahrzeuge: kein Stückgut, keinen Paketdienst und keine Regel zum Teilen eines Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Dieses Verfahren braucht einen einzigen Fahrzeugtyp mit festen Stellplätzen und das Ziel der niedrigsten Kosten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>no vehicle is left for it</source>
      <translation>kein Fahrzeug mehr frei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Dieses Verfahren füllt ein einzelnes Fahrzeug. Setzen Sie das Ziel auf „fill“, mit einem verfügbaren Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Dieses Verfahren lädt nur lose Packstücke. Es packt keine Paletten und nutzt weder Stückgut noch Paketdienst.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Dieses Verfahren nimmt höchstens {most} Packstücke. Lassen Sie --method weg.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>no room was found for it</source>
      <translation>kein Platz gefunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the model found no truck for it in time</source>
      <translation>das Modell hat nicht rechtzeitig einen Lkw gefunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the goal fill</source>
      <translation>das Ziel „fill“</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a job with no vehicles</source>
      <translation>ein Projekt ohne Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>goods that can be stacked</source>
      <translation>stapelbare Ware</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>carriers, routes and charges for stops</source>
      <translation>Spediteure, Touren und Stoppkosten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>building pallets</source>
      <translation>Palettierung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>courier cartons</source>
      <translation>Pakete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>pins and groups</source>
      <translation>Festlegungen und Gruppen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>axles and balance</source>
      <translation>Achslasten und Schwerpunkt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>fixed places and obstacles</source>
      <translation>feste Stellplätze und Hindernisse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>die Aufteilung eines Kunden auf Stückgut und Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Dieses Verfahren kann Folgendes nicht planen: {features}. Verwenden Sie das Standardverfahren.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>die Gruppe geht ganz oder gar nicht, und ein Teil kann nicht versandt werden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>die Gruppe geht ganz oder gar nicht und passt nicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/loading.py" />
      <source>another part of its set cannot go</source>
      <translation>ein anderer Teil seines Satzes kann nicht mit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>it is part of no whole set that fits; sets on pallets go all in one vehicle</source>
      <translation>es gehört zu keinem vollständigen Satz, der hineinpasst; Sätze auf Paletten fahren alle in einem Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>an keinem Platz stimmen Achslasten und Schwerpunkt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>the obstacles leave no room for it</source>
      <translation>die Hindernisse lassen keinen Platz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has two classes that must be kept apart</source>
      <translation>es hat zwei Klassen, die getrennt bleiben müssen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>hat keine Maße und lässt sich daher in keinem Fahrzeug platzieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>kein geeignetes Fahrzeug verfügbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every floor, even on bearers</source>
      <translation>zu schwer für jeden Boden, auch auf Unterleghölzern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>zu schwer für jedes Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every door</source>
      <translation>zu groß für jede Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>zu groß für einen Stellplatz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>zu groß für jedes Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/single.py" />
      <source>there is no room left for it</source>
      <translation>kein Platz mehr frei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} ist {amount} zu hoch für die Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} ist {amount} zu breit für die Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} ragt {amount} über seinen Stellplatz hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} teilt sich einen Stellplatz mit {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} ist lose, gehört aber auf eine Palette vom Typ {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>Der Plan erfasst {counted} von {item}, der Auftrag umfasst aber {ordered}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>{count} Paletten heißen {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>Palette {name} ist gepackt, wird aber weder versandt noch zurückgelassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>Palette {name} steht {count}-mal im Plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>Der Plan nutzt {used} × {name}, verfügbar sind {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>Gruppe {group} geht ganz oder gar nicht, lässt aber {left} ihrer {ordered} Packstücke zurück.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>Die Ware ragt um {excess} heraus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Der Karton ist leer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Der Karton enthält Ware für {count} Kunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} darf nicht per Paketdienst versandt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>{item} ist aufgeführt, aber nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>Der Karton ist für Zone {zone}; das ist nicht die Zone von {customer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>Der Karton ist für Zone {zone}, die Ware hat aber keine Zone.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>Die Ware braucht {excess} mehr als die verfügbaren {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>Das Volumengewicht liegt {excess} über der Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Der Karton liegt {excess} über seiner Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>Für {count} × {item} ist kein Platz angegeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Von {item} ist mehr dargestellt als aufgeführt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>Up to {count} order lines stand open at the door at once.</source>
      <translation>Bis zu {count} Positionen stehen zugleich angebrochen an der Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>More like this: {count}.</source>
      <translation>Weitere dieser Art: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/check.py" />
      <source>Carton {number}</source>
      <translation>Karton {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>Der Plan nennt keine Kosten, ergibt aber {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>Der Plan nennt Kosten von {stated}, ergibt aber {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>Der Plan ist besser als das, was er als bestmöglich angibt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>Der Plan wird als optimal bezeichnet, erreicht aber seine Schranke nicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zur Stirnwand und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zur linken Wand und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zur Tür und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zur rechten Wand und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zum Dach und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} hat {gap} Abstand zu {other} und braucht {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} trägt {excess} mehr als die zulässigen {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than the {limit} that it is assumed to bear.</source>
      <translation>{piece} trägt {excess} mehr als die angenommenen {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>Der Stapel ab {piece} ist {count} Lagen hoch, die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>{customer} is on no route, and so shares no vehicle.</source>
      <translation>{customer} liegt auf keiner Tour und teilt daher kein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for more than one route: {routes}.</source>
      <translation>Es enthält Ware für mehr als eine Tour: {routes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Das Fahrzeug enthält Ware für {count} Kunden, die Grenze ist {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/heavy_on_light.py" />
      <source>{piece} weighs {heavy} and rests on {other}, which weighs {light}.</source>
      <translation>{piece} wiegt {heavy} und steht auf {other}, das {light} wiegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/line_load.py" />
      <source>The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.</source>
      <translation>Der Boden trägt von {start} bis {end} {load}, zulässig sind nur {limit}. Verteilen Sie die schwere Ware.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>{line} ist auf ein Fahrzeug festgelegt, wird aber anders versandt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>{line} ist auf Stückgut festgelegt, wird aber anders versandt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>{line} ist auf Paketdienst festgelegt, wird aber anders versandt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} darf nur eine Versandart haben, hat aber {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} geht lose per Stückgut, gehört aber auf eine Palette vom Typ {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} hat keinen Stückguttarif, ein Teil der Ware geht aber per Stückgut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} teilt sich dieses Fahrzeug, ist aber auf {count} Fahrzeuge verteilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>Auf der Palette stehen keine Kartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} gehört nicht auf eine Palette vom Typ {type}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Die Palette mischt die Ware von {count} Kunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Die Palette mischt {count} Positionen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>Its centre of gravity is {excess} too far from the middle.</source>
      <translation>Ihr Schwerpunkt liegt {excess} zu weit von der Mitte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} hat keine Maße und lässt sich daher nicht platzieren.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} ist mit {placed} platziert, misst aber {size}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} ist gedreht, muss aber längs zum Fahrzeug bleiben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} steht auf einer unzulässigen Seite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} must be turned, as forks cannot enter the side that faces the door.</source>
      <translation>{piece} muss gedreht werden, da die Gabeln an der Seite zur Tür nicht einfahren können.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and stands in the way.</source>
      <translation>{piece} kommt nicht an seinen Platz, da {other} vorher geladen wird und im Weg steht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and lies above.</source>
      <translation>{piece} kommt nicht an seinen Platz, da {other} vorher geladen wird und darüber liegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.</source>
      <translation>{piece} ist außer Reichweite: Vorher Geladenes hält den Verlader mehr als {reach} entfernt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} ends higher than the door, and is {amount} too near it to be lifted into place.</source>
      <translation>{piece} endet höher als die Tür und liegt {amount} zu nah an ihr, um an seinen Platz gehoben zu werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/remarks.py" />
      <source>The goods stand {amount} above the top. Book it as over-height.</source>
      <translation>Die Ware ragt {amount} über die Oberkante. Buchen Sie mit Überhöhe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} ragt {amount} über die Stirnwand hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} ragt {amount} über die linke Wand hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} ragt {amount} in den Boden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} ragt {amount} über die Tür hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} ragt {amount} über die rechte Wand hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} ragt {amount} über das Dach hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} steht {amount} über die Palette über.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount} more than it may.</source>
      <translation>{piece} steht {amount} weiter über die Palette über als erlaubt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} ragt {amount} in das Palettendeck.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} ragt {amount} über die Höhengrenze hinaus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} überschneidet sich um {depth} mit {other}; weitere Überschneidungen: {more}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} überschneidet sich um {depth} mit {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} ragt {amount} in {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} ragt {amount} in ein festes Hindernis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/segregation.py" />
      <source>It holds {goods} ({first}) and {other} ({second}), which must be kept apart.</source>
      <translation>Enthält {goods} ({first}) und {other} ({second}), die getrennt bleiben müssen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/sets.py" />
      <source>Set {name} is not whole. It lacks {pieces}.</source>
      <translation>Das Set {name} ist nicht vollständig. Es fehlen {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} steht auf {other}, das nicht stapelbar ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is fragile.</source>
      <translation>{piece} steht auf {other}, das zerbrechlich ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which has another stack code.</source>
      <translation>{piece} steht auf {other}, das einen anderen Stapelcode hat.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is round and lies on its side.</source>
      <translation>{piece} steht auf {other}, das rund ist und liegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} is placed as nested, but does not sit squarely in a piece of its kind.</source>
      <translation>{piece} ist als ineinander gestapelt geplant, sitzt aber nicht genau in einem Stück seiner Art.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stock.py" />
      <source>A stock pallet of {item} is broken down: {whole} go whole, and {most} could.</source>
      <translation>Eine Lagerpalette von {item} wird angebrochen: {whole} gehen ganz, möglich wären {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>Packstück {number} (Palette {name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>Packstück {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} lies neither on something flat nor in a groove.</source>
      <translation>{piece} liegt weder auf etwas Ebenem noch im Sattel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} wird vor {other} geladen, auf dem es steht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} muss auf dem Boden stehen, nicht in {height} Höhe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} liegt nirgends auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} liegt mit {share} seiner Grundfläche auf und braucht {needed}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece} für Stopp {later} liegt über {other} für Stopp {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece} für Stopp {later} versperrt den Weg für {other} für Stopp {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.</source>
      <translation>{piece} für Stopp {stop} ist hinten und an beiden Seiten von späteren Stopps eingeschlossen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>no customer</source>
      <translation>ohne Kunde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>Die Waren für {first} und {second} liegen um {amount} außerhalb ihrer Zonen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>Die Vorderachse liegt {excess} über ihrer Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>Die Hinterachse liegt {excess} über ihrer Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>Die Lenkachse liegt {excess} über ihrer Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>Die Antriebsachse liegt {excess} über ihrer Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>Der Königszapfen liegt {excess} über seiner Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>Der Schwerpunkt liegt {excess} zu weit zur Stirnwand.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>Der Schwerpunkt liegt {excess} zu weit zur Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>Der Schwerpunkt liegt {excess} zu weit links.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>Der Schwerpunkt liegt {excess} zu weit rechts.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>Die Ware wiegt {excess} mehr als die Nutzlast von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} road limit.</source>
      <translation>Die Ware wiegt {excess} mehr als das Straßenlimit von {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>That is on the way to stop {stop}, with the earlier stops' goods gone.</source>
      <translation>Das gilt auf dem Weg zu Stopp {stop}, ohne die Ware der früheren Stopps.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Der Antriebsachse fehlen {lack} zur Mindestachslast von {least}, die sie für die Traktion braucht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road; any sea for containers</source>
      <translation>Straße; für Container jede See</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road</source>
      <translation>Straße</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area A (Baltic)</source>
      <translation>Straße und Seegebiet A (Ostsee)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area B (North Sea, Mediterranean)</source>
      <translation>Straße und Seegebiet B (Nordsee, Mittelmeer)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area C (any sea)</source>
      <translation>Straße und Seegebiet C (jede See)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and rail</source>
      <translation>Straße und Schiene</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road in the United States</source>
      <translation>Straße in den USA</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the front wall</source>
      <translation>Freie Seite zur Stirnwand blockieren oder verzurren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the door</source>
      <translation>Freie Seite zur Tür blockieren oder verzurren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the left wall</source>
      <translation>Freie Seite zur linken Wand blockieren oder verzurren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the right wall</source>
      <translation>Freie Seite zur rechten Wand blockieren oder verzurren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can fall unless it is held</source>
      <translation>Kann ungesichert herabfallen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can tip unless it is held</source>
      <translation>Kann ungesichert kippen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fill the void of {size}</source>
      <translation>Lücke von {size} ausfüllen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fix chocks against rolling</source>
      <translation>Keile gegen Wegrollen befestigen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Lay bearers {length} long along the floor</source>
      <translation>Unterleghölzer von {length} längs auf den Boden legen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Labels</source>
      <translation>Etiketten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>Seite {page} von {pages}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>Einige Zeichen werden als leere Kästchen gedruckt, weil keine Schriftart auf diesem Computer sie enthält. Installieren Sie eine passende Schriftart, etwa Noto Sans CJK für Chinesisch.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Diese Ladung verletzt eine Regel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Verladen von</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Checked by</source>
      <translation>Geprüft von</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Driver</source>
      <translation>Fahrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: securing</source>
      <translation>{vehicle}: Ladungssicherung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: manifest</source>
      <translation>{vehicle}: Rollkarte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: packing list</source>
      <translation>{vehicle}: Packliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: gross mass</source>
      <translation>{vehicle}: Bruttomasse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Frachtgewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Übergeben von</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Abgeholt von</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Packzettel: {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Packzettel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Gepackt von</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Karton {number} ({place} von {count}): {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Kartons {first} bis {last}, je: {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Menge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Unterste Lage, von oben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Schritt {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>Paket-Nr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{number} of {count}</source>
      <translation>{number} von {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}, Zone {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Inside {size}</source>
      <translation>Innen {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Route {route}</source>
      <translation>Tour {route}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Stopp {stop}: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: not safe</source>
      <translation>Warnhinweise: nicht sicher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: hard to load</source>
      <translation>Warnhinweise: schwer zu laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Not listed here: {count} more.</source>
      <translation>Hier nicht aufgeführt: {count} weitere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Weight of the goods</source>
      <translation>Ladungsgewicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Loading metres</source>
      <translation>Lademeter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from front</source>
      <translation>Schwerpunkt: von vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from left</source>
      <translation>Schwerpunkt: von links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount}: ÜBER {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{length}, off centre by {share}</source>
      <translation>{length}, {share} außermittig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: height</source>
      <translation>Schwerpunkt: Höhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Heaviest 2 m of floor</source>
      <translation>Schwerste 2 m des Bodens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: UNDER {limit}</source>
      <translation>{amount}: UNTER {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{axle}, on the way to stop {stop}</source>
      <translation>{axle}, vor Stopp {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Beginnen Sie mit {gap} Abstand zur Stirnwand, nicht direkt daran. Blockieren oder verzurren Sie die Ladung gegen Verrutschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.</source>
      <translation>Stellen Sie das Tandem {distance} hinter den Königszapfen, bis zu seiner Mitte gemessen. Dafür gelten die Achslasten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Lay bearers first, as the securing page shows, under: {pieces}.</source>
      <translation>Legen Sie zuerst Unterleghölzer laut Sicherungsseite unter: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.</source>
      <translation>Überhöhe von {excess}, bis {top} über dem Boden: {pieces}. Melden Sie es dem Frachtführer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.</source>
      <translation>Klassen an Bord: {classes}. Die Trennung der Klassen ist hier eine Hilfe und bescheinigt nichts.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} von {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Laden Sie in der Reihenfolge der Nummern. Die Abstände gelten für die vordere linke Ecke des Packstücks.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>In a stack, the lowest number is at the bottom.</source>
      <translation>Im Stapel steht die kleinste Nummer unten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>FRONT WALL</source>
      <translation>STIRNWAND</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>DOOR</source>
      <translation>TÜR</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Goods</source>
      <translation>Ware</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>on no. {number}</source>
      <translation>auf Nr. {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palette {pallet}: {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>{cases} cases of {lines} lines</source>
      <translation>{cases} Kartons aus {lines} Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>This way up.</source>
      <translation>Diese Seite oben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/language.py" />
      <source>As the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path}: kann nicht als Bild gelesen werden. Wählen Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Versandarten im Vergleich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Kunden, die sich einen Lkw teilen, teilen den Preis im Verhältnis dessen, was jeder allein zahlen würde.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Alles per Paket</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Alles per Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Versandart</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Stückgut-Übergabeliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Sendungen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Frachtführer und Fahrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>up to {weight}</source>
      <translation>bis {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customers</source>
      <translation>Kunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customer and address</source>
      <translation>Kunde und Anschrift</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Received by: name, signature, time, damage</source>
      <translation>Empfangen: Name, Unterschrift, Zeit, Schäden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above</source>
      <translation>Von oben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above, with the stop of each piece</source>
      <translation>Von oben, mit dem Stopp jedes Packstücks</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>{start} to {end} from the door</source>
      <translation>{start} bis {end} ab Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 ist ein Block kleiner Packstücke: 2 tief, 5 breit und 4 hoch.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Paletten {pallets}, jede mit {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>No. {numbers}</source>
      <translation>Nr. {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>Von oben; die linke Wand ist unten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left side</source>
      <translation>Von der linken Seite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Von links, die Tür ist rechts</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Von der Tür, voll beladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>Links und rechts gelten von der Tür aus gesehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>Der geviertelte Kreis ist der Schwerpunkt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Dreiecke markieren die Achsen oder den Königszapfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Durchkreuzte Kästen sind Teile des Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Mark</source>
      <translation>Kürzel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Size of one</source>
      <translation>Einzelmaße</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Handling</source>
      <translation>Handhabung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>An der Rampe bereitzustellende Ware</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The pallets add {pallets}, which makes {all} in all.</source>
      <translation>Mit {pallets} für die Paletten sind es insgesamt {all}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Where only a part of a line is here, the order's own totals are cut down to that part.</source>
      <translation>Wo nur ein Teil einer Position hier ist, sind die Summen des Auftrags auf diesen Teil umgerechnet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Verified gross mass (VGM): worksheet for method 2</source>
      <translation>Bestätigte Bruttomasse (VGM): Arbeitsblatt für Methode 2</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As planned</source>
      <translation>Laut Plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As weighed</source>
      <translation>Gewogen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Some goods have no weight in the order, so no total can be given.</source>
      <translation>Für manche Ware nennt der Auftrag kein Gewicht, daher gibt es keine Summe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). This worksheet only adds up the figures of the plan. The tare on the container's door counts.</source>
      <translation>Der Befrachter erklärt die Masse nach einer Methode, die der Staat des Packens zugelassen hat (SOLAS VI/2). Dieses Blatt addiert nur die Zahlen des Plans. Maßgeblich ist die Tara an der Containertür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Shipper</source>
      <translation>Befrachter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Name in capitals</source>
      <translation>Name in Großbuchstaben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Signature</source>
      <translation>Unterschrift</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Container no.</source>
      <translation>Container-Nr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Pallet {pallet}</source>
      <translation>Palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>{count} gleiche Paletten packen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>{height} high with the deck</source>
      <translation>{height} hoch mit Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Location</source>
      <translation>Lagerplatz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Cases</source>
      <translation>Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Finished</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Lage {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Lagen {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Stapel je Stellplatz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the front wall to the door.</source>
      <translation>Jede Palette zeigt Namen und Stopp. Laden Sie von der Stirnwand zur Tür.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Diese Ladung verletzt eine Regel. Laden Sie sie nicht wie gezeigt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Palettenpackpläne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pick in the order of the numbers. The pictures are from above, and show that number on each case. 3×4 is four cases of no. 3 on top of each other. White cases are already in place.</source>
      <translation>Kommissionieren Sie in der Reihenfolge der Nummern. Die Bilder zeigen von oben diese Nummer auf jedem Karton. 3×4 sind vier Kartons der Nr. 3 übereinander. Weiße Kartons stehen bereits.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>Nicht wie gezeigt packen. {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Caution: {fault}</source>
      <translation>Vorsicht: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Höchster Stapel {top} von {roof}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} front</source>
      <translation>{number} vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>Stopp {stop}: {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>Oben: nichts daraufstellen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>Rechte Reihe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>Linke Reihe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>Reihe {number} von links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Höhe mit Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Füllgrad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Ebene Oberseite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Kann weitere Paletten tragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Kann bis zu {weight} tragen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Rampe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Mit diesen Optionen bleibt nichts zu drucken.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Ladepläne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>Der Drucker antwortet nicht. Prüfen Sie, ob er eingeschaltet ist, oder speichern Sie ein PDF.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>forward</source>
      <translation>nach vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>rearward</source>
      <translation>nach hinten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>sideways</source>
      <translation>seitlich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>This is advice, not a certificate. Whoever loads and whoever drives must check it.</source>
      <translation>Dies ist eine Empfehlung, keine Bescheinigung. Verlader und Fahrer müssen sie prüfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Fill and block</source>
      <translation>Ausfüllen und blockieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall.</source>
      <translation>Schraffiert: Lücke zum Ausfüllen. Schwarz oder gestrichelt: zu blockierende Seite, Keil oder Unterlegholz. Mit !: kann kippen oder fallen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>No void is wider than {gap}.</source>
      <translation>Keine Lücke ist breiter als {gap}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>What to do</source>
      <translation>Was zu tun ist</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Above floor</source>
      <translation>Über Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can fall until that is done: {pieces}.</source>
      <translation>Kann bis dahin herabfallen: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can tip, so hold them high up: {pieces}.</source>
      <translation>Kann kippen, daher weit oben sichern: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}.</source>
      <translation>Kleinere Lücken ergeben längs zusammen {gap}. Stauen Sie dicht oder füllen Sie sie bis auf {play} aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}.</source>
      <translation>Kleinere Lücken ergeben quer zusammen {gap}. Stauen Sie dicht oder füllen Sie sie bis auf {play} aus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>The sides open, so they are not counted as blocking.</source>
      <translation>Die Seiten lassen sich öffnen und zählen daher nicht als Blockierung.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Braking puts {force} on the front wall, and a standard one is built for {limit}. Unless this one is certified for more, lash the load forward as well.</source>
      <translation>Beim Bremsen wirken {force} auf die Stirnwand; eine übliche ist für {limit} gebaut. Ist diese nicht für mehr zertifiziert, verzurren Sie die Ladung auch nach vorn.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hold the last wall back, so that nothing falls out when the doors are opened.</source>
      <translation>Sichern Sie die letzte Wand, damit beim Öffnen der Türen nichts herausfällt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps for what is not blocked</source>
      <translation>Gurte für nicht blockierte Ware</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>As loaded, nothing can slide.</source>
      <translation>So geladen kann nichts rutschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take {forces}. Where it is left out, lash instead:</source>
      <translation>Die Blockierung muss {forces} aufnehmen. Wo sie fehlt, verzurren Sie stattdessen:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can slide</source>
      <translation>Kann rutschen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps over the top</source>
      <translation>Gurte zum Niederzurren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or direct lashings</source>
      <translation>Oder Direktzurrungen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {angle}°</source>
      <translation>{count} mit {angle}°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After each stop</source>
      <translation>Nach jedem Stopp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After stop</source>
      <translation>Nach Stopp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Load ends at</source>
      <translation>Ladung endet bei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take</source>
      <translation>Blockierung muss aufnehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or straps</source>
      <translation>Oder Gurte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps, from the front wall</source>
      <translation>Gurte, ab Stirnwand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {place}</source>
      <translation>{count} bei {place}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at {angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, walls and lashing points are typical values.</source>
      <translation>Annahmen nach EN 12195-1 und CTU-Code: {transport}; {forces}. Reibbeiwert {pallet_friction} für Paletten auf besenreinem Boden und {friction} für alles andere. Gurte mit STF {pretension} und LC {capacity}; Direktzurrungen mit {angle}° zum Boden und {splay}° zur Sicherungsrichtung. Jedes Packstück ist starr, hat den Schwerpunkt in der Mitte und hält einen Gurt aus. Die Gurte sind gegen Rutschen gerechnet, nicht gegen Kippen. Die Zahlen für See, Schiene, Wände und Zurrpunkte sind typische Werte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Beladung Schritt für Schritt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Schritt {step} von {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Steps {first}–{last} of {steps}</source>
      <translation>Schritte {first}–{last} von {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Shaded pieces go in now; white ones are already in.</source>
      <translation>Getönte Packstücke werden jetzt geladen; weiße sind schon geladen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 ist ein Stapel mit 3 unten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>Buchstaben sind die Kürzel der Ware, kleine Zahlen die Ladereihenfolge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 sind zwei A hintereinander: zuerst die entfernteren aufstapeln.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>{start} bis {end} ab Stirnwand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Bauen Sie diese Wand {times}-mal, jeweils dicht an die vorige. Die Liste gilt für eine Wand.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{task}: {front} from the front, {left} from the left, {floor} up</source>
      <translation>{task}: {front} von vorn, {left} von links, {floor} hoch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Anz.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Tief × breit × hoch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>nested</source>
      <translation>ineinander</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Von der Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>Von links oben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>Von oben, am Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Packstücke zurückgelassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Kosten, nachweislich minimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Volume used</source>
      <translation>Genutztes Volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Paketdienst, 1 Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Paketdienst, {count} Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is shipped</source>
      <translation>Was versandt wird</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>In dieser Tabelle zählt eine gepackte Palette als ein Packstück.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Einige Fahrzeugpreise sind mitgelieferte Beispiele, keine Angebote.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is left behind</source>
      <translation>Was zurückbleibt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Nichts.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/unit_labels.py" />
      <source>Piece</source>
      <translation>Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NICHT WIE GEZEIGT LADEN. Eine Regel ist verletzt. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NICHT WIE GEZEIGT LADEN. Es gibt {count} Probleme. Das erste: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>CAUTION. This is not safe by good practice. {problem}</source>
      <translation>VORSICHT. Nach guter Praxis ist das nicht sicher. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The viewer shows loaded vehicles, and this plan has none.</source>
      <translation>Der Betrachter zeigt beladene Fahrzeuge, und dieser Plan hat keine.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Load plan</source>
      <translation>Ladeplan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Open this file in a web browser to see the load.</source>
      <translation>Öffnen Sie diese Datei in einem Webbrowser, um die Ladung zu sehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>{count} pieces, {weight}</source>
      <translation>{count} Packstücke, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Door</source>
      <translation>Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Next</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>First step</source>
      <translation>Erster Schritt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The whole load</source>
      <translation>Die ganze Ladung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is.</source>
      <translation>Ziehen dreht, zwei Finger oder das Mausrad zoomen, und Antippen zeigt, was ein Packstück ist.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Loading step</source>
      <translation>Ladeschritt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>How &amp;many fit?…</source>
      <translation>Wie &amp;viele passen?…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Count one carton, drum, pallet or set against every vehicle</source>
      <translation>Einen Karton, ein Fass, eine Palette oder ein Set für jedes Fahrzeug zählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>Auftragsdatei oder gespeichertes Projekt öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>Aufträge &amp;importieren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>Auftragsdatei zu diesem Projekt hinzufügen oder dessen Positionen ersetzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Aus &amp;Zwischenablage importieren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>&amp;Leeres Auftragsformular speichern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Artikelstamm…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Set up the site…</source>
      <translation>Standort einrichten…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Use this job's set-up for every new job</source>
      <translation>Einrichtung dieses Projekts für jedes neue verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open a site file…</source>
      <translation>Standortdatei öffnen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save the site to a file…</source>
      <translation>Standort als Datei speichern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>R&amp;outes…</source>
      <translation>T&amp;ouren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>E&amp;xport…</source>
      <translation>E&amp;xportieren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Num&amp;bers and seals…</source>
      <translation>Nummern und Plom&amp;ben…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Ladepläne als &amp;PDF speichern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>&amp;Drucken…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print</source>
      <translation>Drucken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>Ladepläne und Etiketten ansehen und drucken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print what has c&amp;hanged…</source>
      <translation>Nur &amp;Geändertes drucken…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Only the sheets and labels that differ from those last printed</source>
      <translation>Nur Ladepläne und Etiketten, die vom letzten Druck abweichen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Redo</source>
      <translation>Wiederholen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>In der Tabelle &amp;suchen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Den besten Plan für den ganzen Auftrag suchen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>&amp;Anhalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Suche anhalten und den bisher besten Plan behalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>&amp;Rest planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Gesperrtes beibehalten und den Rest darum herum planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>&amp;Differenz platzieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Nichts verschieben und Platz für die Packstücke auf der Rampe suchen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>R&amp;eparieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Probleme beheben und dabei möglichst wenige Packstücke bewegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>&amp;Lastverteilung…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Balance</source>
      <translation>Lastverteilung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>Den Schwerpunkt dieser Ladung näher zur Mitte bringen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Von &amp;Hand laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>&amp;Fahrzeuge wählen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>&amp;Nächster Reiter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>&amp;Vorheriger Reiter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tabellen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>&amp;Breite Tabellen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Den Tabellen den Platz des Plans geben, und zurück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>Seiten&amp;leiste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Anleitung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>&amp;Protokoll anzeigen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>Über &amp;LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>&amp;Fahrzeug</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Site</source>
      <translation>&amp;Standort</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Kompromisskurve</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Abstand zur Mitte ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Höhe ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} nach vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} zur Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} nach links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} nach rechts</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Anordnung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>Längs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>Quer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>Frei an der Stirnwand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Anordnungen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Wie bisher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>centred</source>
      <translation>mittig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Lastverteilung: {load}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>Es gibt keine Last zu verteilen. Zeigen Sie zuerst ein beladenes Fahrzeug an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Diese Ware hat keine Gewichte. Geben Sie sie in den Aufträgen ein, um die Last zu verteilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Dieses Fahrzeug ist gesperrt. Entsperren Sie es, um die Last zu verteilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Beheben Sie vor der Lastverteilung dieses Problem: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Ladung an der &amp;Stirnwand lassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Jeder Punkt ist der Schwerpunkt einer anderen regelgerechten Anordnung derselben Ware. Weiter links ist mittiger, weiter unten ist tiefer. Klicken Sie auf einen Punkt, um so zu laden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>So bleiben {gap} an der Stirnwand frei. Blockieren oder verzurren Sie die Ladung gegen Verrutschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Bessere Anordnungen werden gesucht…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>Es wurde keine bessere regelgerechte Anordnung gefunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>Die Suche ist beendet. Wählen Sie eine Anordnung und dann „Übernehmen“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>Von der Seite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>Front</source>
      <translation>Vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Open a rate card</source>
      <translation>Preisliste öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Rate cards</source>
      <translation>Preislisten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Reading the rate card…</source>
      <translation>Preisliste wird gelesen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The rate card could not be read.</source>
      <translation>Die Preisliste konnte nicht gelesen werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Paste the zones' postcodes</source>
      <translation>Postleitzahlen der Zonen einfügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table {number}</source>
      <translation>Tabelle {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Give the carrier a name.</source>
      <translation>Geben Sie dem Spediteur einen Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Eine andere Zeile heißt bereits „{name}“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The card does not say which postcodes its zones hold. Type or paste them into the table, such as LS, BD, YO1-8. A * stands for all others.</source>
      <translation>Die Preisliste nennt die Postleitzahlen ihrer Zonen nicht. Tippen oder fügen Sie sie in die Tabelle ein, etwa 01-09, 20, 21. Ein * steht für alle übrigen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Not in the prices: {text}</source>
      <translation>Nicht in den Preisen enthalten: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>A consignment costs its price in the table, plus the surcharge, plus the fee.</source>
      <translation>Eine Sendung kostet den Tabellenpreis plus Zuschlag plus Gebühr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>This card replaces the one that {carrier} has now.</source>
      <translation>Diese Preisliste ersetzt die bisherige von {carrier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>With no postcodes, these prices are not used: {zones}.</source>
      <translation>Ohne Postleitzahlen werden diese Preise nicht verwendet: {zones}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Customers of this job with no price: {postcodes}.</source>
      <translation>Kunden dieses Projekts ohne Preis: {postcodes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table of the rate card</source>
      <translation>Tabelle der Preisliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>How the card was read</source>
      <translation>Wie die Preisliste gelesen wurde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>In the spreadsheet, first copy each zone's name with its postcodes.</source>
      <translation>Kopieren Sie zuerst in der Tabellenkalkulation den Namen jeder Zone mit ihren Postleitzahlen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Carriers</source>
      <translation>Spediteure</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight.</source>
      <translation>Fügen Sie die Preisliste jedes Spediteurs so hinzu, wie sie kam: PLZ-Zonen nach Paletten oder nach Gewicht.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Open a rate card…</source>
      <translation>Preisliste öffnen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Paste rate card</source>
      <translation>Preisliste einfügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change…</source>
      <translation>Ändern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove the carrier</source>
      <translation>Spediteur entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change the rate card</source>
      <translation>Preisliste ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Zones: {count}</source>
      <translation>Zonen: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>up to {count} pallets</source>
      <translation>bis {count} Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Zones and prices</source>
      <translation>Zonen und Preise</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{count} pallets</source>
      <translation>{count} Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>1 pallet</source>
      <translation>1 Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Zeile {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{postcode} is in two zones. Keep it in one.</source>
      <translation>{postcode} steht in zwei Zonen. Lassen Sie es in einer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Nothing moves.</source>
      <translation>Nichts wird bewegt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Problems ({count})</source>
      <translation>Probleme ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Replace</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Add to them</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Without the routes and stock pallets</source>
      <translation>Ohne Touren und Lagerpaletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>All that the file says</source>
      <translation>Alles aus der Datei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Import orders</source>
      <translation>Aufträge importieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Cancelled lines ({count})</source>
      <translation>Stornierte Positionen ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>New lines ({count})</source>
      <translation>Neue Positionen ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Changed</source>
      <translation>Geändert</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>No difference</source>
      <translation>Kein Unterschied</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>The file has the same order lines as the job.</source>
      <translation>Die Datei hat dieselben Positionen wie der Auftrag.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>In the plan</source>
      <translation>Im Plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Lines are matched by order, customer and article. Lines that keep their quantity: {count}.</source>
      <translation>Positionen werden nach Auftrag, Kunde und Artikel zugeordnet. Positionen mit gleicher Menge: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Some goods find no room unless others are moved.</source>
      <translation>Ein Teil der Ware findet nur Platz, wenn andere bewegt wird.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Leave them on the dock</source>
      <translation>Auf der Rampe lassen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, the goods need more vehicles: {names}.</source>
      <translation>Wenn sonst nichts bewegt wird, braucht die Ware weitere Fahrzeuge: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicle</source>
      <translation>Fahrzeug hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicles</source>
      <translation>Fahrzeuge hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, some goods must go by a carrier.</source>
      <translation>Wenn sonst nichts bewegt wird, muss ein Teil der Ware per Frachtführer gehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Use the carrier</source>
      <translation>Frachtführer nutzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-plan the unlocked goods</source>
      <translation>Nicht gesperrte Ware neu planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods found no better way.</source>
      <translation>Eine Neuplanung der nicht gesperrten Ware fand nichts Besseres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Choose a way</source>
      <translation>Weg wählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods does better.</source>
      <translation>Eine Neuplanung der nicht gesperrten Ware ist besser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in one vehicle.</source>
      <translation>Mit einer Neuplanung der nicht gesperrten Ware passt alles in ein Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in {count} vehicles.</source>
      <translation>Mit einer Neuplanung der nicht gesperrten Ware passt alles in {count} Fahrzeuge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Further changes: {count}.</source>
      <translation>Weitere Änderungen: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>The plan now breaks a rule.</source>
      <translation>Der Plan verletzt jetzt eine Regel.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Repair</source>
      <translation>Reparieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Place the difference</source>
      <translation>Differenz platzieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Print these…</source>
      <translation>Diese drucken…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Details…</source>
      <translation>Einzelheiten…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What moved</source>
      <translation>Was bewegt wurde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Papers</source>
      <translation>Papiere</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What changed</source>
      <translation>Was sich geändert hat</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Kartons ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Bis ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Plus je {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Geben Sie mindestens ein Gewicht mit Preis ein oder fügen Sie eine Preisliste ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Geben Sie das Gewicht ein, bis zu dem dieser Preis gilt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>Das Gewicht muss größer sein als das darüber.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Ware für einen neuen Karton hier ablegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} von {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} von höchstens {most}, abgerechnet als {billed}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Per Paketdienst senden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Kartontyp</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Ware im Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Paketware auf der Rampe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>Auf der Rampe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Anzahl zum Verschieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Verschieben nach</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Keine Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Nach Größe abgerechnet, als {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Tarifkurve</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Frachtgewicht ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Karton {number}: {weight} für {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>je {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Ware zwischen Kartons verschieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Ziehen Sie Ware auf einen anderen Karton. Preis und Kartontyp passen sich an.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Kartontyp ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Wo es am wenigsten kostet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Neuer Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The dock</source>
      <translation>Rampe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Kartons {first} bis {last}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>So kosten die Kartons {amount} mehr: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>So kosten die Kartons {amount} weniger: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>So kosten die Kartons gleich viel: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Tarif bearbeiten…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>Nichts geht per Paketdienst.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Spart {amount} ({share}): Jeden Karton einfach zu füllen kostet {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Kostet {amount} mehr, als jeden Karton einfach zu füllen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Jeden Karton einfach zu füllen kostet {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Tarif ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarif für {carton}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Spalte der Preisliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Diesen Karton für jede Zone der Preisliste anlegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Spalte {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>Für einen Karton gilt die erste Zeile, deren Gewicht er nicht überschreitet. Das letzte Gewicht ist seine Grenze.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>Kopieren Sie zuerst in der Tabellenkalkulation die Gewichte samt Preisen und Überschriften.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Zeile entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Nach vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the left</source>
      <translation>Nach links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the right</source>
      <translation>Nach rechts</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Nach hinten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>The two pieces</source>
      <translation>Die beiden Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their stacks</source>
      <translation>Ihre Stapel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their walls</source>
      <translation>Ihre Wände</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their order lines</source>
      <translation>Ihre Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Drehen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Kippen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Push</source>
      <translation>Schieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Entladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Entladen und Rest absenken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Sperren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Send the whole customer to</source>
      <translation>Ganzen Kunden verschieben nach</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Swap</source>
      <translation>Tauschen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the front</source>
      <translation>Eine Wand nach vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the door</source>
      <translation>Eine Wand zur Tür</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Move the wall</source>
      <translation>Wand verschieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Take pallets apart</source>
      <translation>Paletten auflösen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Ganzer Stapel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole wall</source>
      <translation>Ganze Wand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Ganze Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Ganzer Kunde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Alle Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Nächstes Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Vorheriges Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Select</source>
      <translation>Auswählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Fahrzeug hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Fahrzeugtyp ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Fahrzeug sperren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Fahrzeug entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>This vehicle is out today</source>
      <translation>Dieses Fahrzeug fällt heute aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>none left</source>
      <translation>keines mehr frei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Neu: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>Stopp {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} bis {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>Verrücken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Load</source>
      <translation>Laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded up to here</source>
      <translation>Bis hier geladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Entsperren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>In anderes Fahrzeug umladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>{loaded} von {wanted} geladen. Der Rest fand keinen Platz und steht auf der Rampe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Fahrzeug hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Fahrzeug entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Fahrzeugtyp ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Fahrzeug sperren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Fahrzeug entsperren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Fügen Sie zuerst ein Fahrzeug hinzu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>{x} von vorn, {y} von links, in {z} Höhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>{x} von vorn, {y} von links, auf dem Palettendeck</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>{x} von vorn, {y} von links, auf dem Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Für {customer}, Stopp {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Kartons darauf: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Packstück {number}: {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Locked</source>
      <translation>Gesperrt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Nested: it sinks {depth} into the piece below</source>
      <translation>Ineinander gestapelt: sinkt {depth} in das Packstück darunter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Over height by {excess}</source>
      <translation>Überhöhe von {excess}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Rampe: nicht geladene Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Ein Packstück laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>Davon so viele laden, wie passen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Alles von der Rampe laden, was passt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Packstücke zum Entladen hierher ziehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Ins Fahrzeug ziehen oder doppelklicken, um eines zu laden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Zum Entladen loslassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>In einer Ansicht, auf der Rampe oder auf einem Reiter ablegen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to swap with {name}.</source>
      <translation>Loslassen, um mit {name} zu tauschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Hold Ctrl to swap the two.</source>
      <translation>Strg halten, um beide zu tauschen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Kabine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Open top</source>
      <translation>Oben offen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Grundriss</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} weitere</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Level</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Packstücke oberhalb einer Ebene ausblenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Alle Ebenen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Bis {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Unterste Ebene</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>Die 3D-Ansicht braucht OpenGL 2.1, das dieser Computer nicht bietet. Im Grundriss geht alles auch ohne; ein neuerer Grafiktreiber kann die 3D-Ansicht zurückbringen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>Kein Fahrzeug ist beladen. Wählen Sie „Planen“ oder fügen Sie ein Fahrzeug hinzu und beladen Sie es von Hand.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Rampe
{count} nicht geladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Klicken Sie auf ein Packstück, um es hier zu sehen und seine Abstände einzugeben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} Packstücke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} fill</source>
      <translation>{number} füllen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} block</source>
      <translation>{number} blockieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} bearers</source>
      <translation>{number} Unterleger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} chock</source>
      <translation>{number} verkeilen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can tip</source>
      <translation>{number} kann kippen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can fall</source>
      <translation>{number} kann fallen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>3D-Ansicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Beladung abspielen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Einen Schritt zurück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Einen Schritt vor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Loaded up to here: lock all that is in at this step</source>
      <translation>Bis hier geladen: alles sperren, was bei diesem Schritt geladen ist</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Schritt {step} von {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Ganze Ladung zeigen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Schnitt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>3D-Ansicht aufschneiden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Seitenansicht</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Färben nach</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Packstücke beschriften</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Schwerpunkt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Where to secure</source>
      <translation>Wo zu sichern ist</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Von der Ecke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Von links</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Von rechts</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>Von hinten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Von vorn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Von oben aufschneiden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Von hinten aufschneiden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Von links aufschneiden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Von rechts aufschneiden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Ihr Projekt ist noch geöffnet. Speichern Sie es und arbeiten Sie weiter. Einzelheiten stehen in {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Ein Fehler ist aufgetreten; der letzte Schritt wurde möglicherweise nicht abgeschlossen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Aufträge und Projekte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>Diese Datei konnte nicht geöffnet werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders</source>
      <translation>Aufträge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Excel-Arbeitsmappen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>CSV files</source>
      <translation>CSV-Dateien</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>3D viewer for a browser</source>
      <translation>3D-Betrachter für den Browser</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>{job} plan</source>
      <translation>{job} Plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Leeres Auftragsformular speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>{name} wird gespeichert…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>{name} gespeichert</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>Die Datei wurde nicht geschrieben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Dieses Projekt hat bereits Positionen. Was im Plan einen Platz hat, behält ihn nach Möglichkeit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Replace them</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Diese Aufträge passen nicht in dieses Projekt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} ist bereits vorhanden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>New job</source>
      <translation>Neues Projekt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>{name} wird geöffnet…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} wurde seit dem Öffnen von jemand anderem geändert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Fremde Änderungen überschreiben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the job</source>
      <translation>Projekt speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>LoadPlanner-Projekte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Änderungen an „{name}“ speichern?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Don't save</source>
      <translation>Nicht speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} wurde von jemand anderem geändert. Sie sehen die frühere Version.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Open their version</source>
      <translation>Geänderte Version öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>LoadPlanner wurde nicht ordnungsgemäß beendet. Ihre ungespeicherte Arbeit (Stand: {time}) ist noch vorhanden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>Ihre Arbeit wird wiederhergestellt…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>Diese Arbeit konnte nicht wiederhergestellt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Einige Tabellenzellen sind als falsch oder unvollständig markiert. Sie werden nicht gespeichert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save without them</source>
      <translation>Ohne diese speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>Das Projekt wurde nicht gespeichert. Es ist hier noch geöffnet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>Die automatische Sicherung konnte nicht geschrieben werden; speichern Sie daher oft. {why}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>How many fit?</source>
      <translation>Wie viele passen?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Loose</source>
      <translation>Lose</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>On pallets</source>
      <translation>Auf Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Make a job of it</source>
      <translation>Projekt daraus machen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Each figure is a load that meets good practice. Click one to see it.</source>
      <translation>Jede Zahl ist eine Ladung nach guter Praxis. Klicken Sie auf eine, um sie zu sehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Type the sizes. The weight may stay empty.</source>
      <translation>Geben Sie die Maße ein. Das Gewicht darf leer bleiben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 set</source>
      <translation>1 Set</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>{count} sets</source>
      <translation>{count} Sets</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 piece</source>
      <translation>1 Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too heavy for this vehicle.</source>
      <translation>Es ist zu schwer für dieses Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It does not fit on this pallet.</source>
      <translation>Es passt nicht auf diese Palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too large for this vehicle.</source>
      <translation>Es ist zu groß für dieses Fahrzeug.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Pallets: {count}, with {each} on each.</source>
      <translation>Paletten: {count}, mit je {each}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}, and the weight is the limit.</source>
      <translation>Sie wiegen {weight}, und das Gewicht ist die Grenze.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}.</source>
      <translation>Sie wiegen {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Drum</source>
      <translation>Fass</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Add a part</source>
      <translation>Teil hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>This way up</source>
      <translation>Diese Seite oben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Pallets may stand two high</source>
      <translation>Paletten dürfen doppelt gestapelt werden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Part {number}</source>
      <translation>Teil {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Choice</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Left behind</source>
      <translation>Bleibt zurück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Ordered</source>
      <translation>Bestellt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>More that fit</source>
      <translation>Passt zusätzlich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Diese Flotte verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Dieser Plan im Vergleich mit Flotten eines Typs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>Was ohne Mehrkosten noch passt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Jeweils das beste Ergebnis einer kurzen Suche.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Jede Zahl gilt für diese Position allein; alles Geladene bleibt an seinem Platz.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Reparieren Sie den Plan, um zu sehen, was noch passt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Wird berechnet…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan</source>
      <translation>Dieser Plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>Nur {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Andere Flotte verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Fleets</source>
      <translation>Flotten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>LoadPlanner-Hilfe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Plant Container, Lkw, Paletten und Pakete. Ihre Aufträge verlassen diesen Computer nie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Freie Software unter der MIT-Lizenz. Erstellt mit Qt (LGPL), dem Solver CBC (EPL) und numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>Über LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>Inhalt von Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Einheit von Spalte {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Zwischenablage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>Die Zwischenablage enthält keinen Text. Kopieren Sie die Positionen samt Kopfzeile und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>{name} importieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Nur übersprungene und unklare Zeilen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Korrekturen für Dateien mit diesem Aufbau merken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Korrekturen zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>Ihre Korrekturen konnten nicht gespeichert werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Wird gelesen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>Vor dem Import zu klären: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Bereit zum Import. Bitte ansehen: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Bereit zum Import</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>Dies ist nicht lesbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Artikelstamm wird geöffnet…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>Der Artikelstamm konnte nicht geöffnet werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Item master</source>
      <translation>Artikelstamm</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Artikel dieses Projekts aufnehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Aus Datei aufnehmen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exportieren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Eine Zeile ist unvollständig. Korrigieren Sie die markierte Zelle oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Artikelstamm wird gespeichert…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>Der Artikelstamm wurde nicht gespeichert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>Der Artikelstamm enthält ungespeicherte Änderungen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>Die hier hinterlegten Maße und Handhabungsregeln ergänzen jeden Auftrag, der nur Artikelnummern und Mengen nennt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Artikel aufnehmen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Artikellisten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Artikel: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Also import</source>
      <translation>Auch importieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>No other sheet</source>
      <translation>Kein weiteres Blatt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Routes</source>
      <translation>Touren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Tab</source>
      <translation>Tabulator</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Semikolon</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Leerzeichen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Header</source>
      <translation>Kopfzeile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Maße in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Gewichte in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>Gewicht gilt für</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Separator</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>Die Datei konnte nicht gelesen werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Ihre früheren Korrekturen für diesen Tabellenaufbau wurden übernommen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Gelesen als</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} zu je {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Übersprungen: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Probleme und Hinweise</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>Und {count} weitere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>In dieser Datei ist nichts unklar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Gelesen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>Laut Datei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Kunden: {customers}. Fahrzeugtypen: {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Fahrzeug hinzufügen. Hier abgelegte Packstücke erhalten ein eigenes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Alle Fahrzeuge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Stückgut ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Vergleich</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Ziehen Sie einen Kunden oder ein Packstück vom Lkw zum Stückgut oder vom Stückgut auf einen Lkw.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>By truck</source>
      <translation>Per Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Per Stückgut senden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Per Lkw senden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Neu: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Own tariff</source>
      <translation>Eigener Tarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Auf Lkw festlegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Auf Stückgut festlegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Auf Paketdienst festlegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Festlegung aufheben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Change the carrier</source>
      <translation>Spediteur wechseln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>The columns after Price are for all of a customer's goods going that way.</source>
      <translation>Die Spalten nach Preis gelten, wenn die ganze Ware eines Kunden diesen Weg nimmt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Festgelegt auf</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Einige Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Festlegung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Rückgängig: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Wiederholen: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>No files yet</source>
      <translation>Noch keine Dateien</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 Sekunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 Sekunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 Sekunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 Minuten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 Minuten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Change units</source>
      <translation>Einheiten ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Metrisch (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Imperial (in, lb)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Light</source>
      <translation>Hell</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Dark</source>
      <translation>Dunkel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>Die Sprache ändert sich beim nächsten Start von LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Zuletzt &amp;geöffnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>B&amp;eispiel öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Suchdauer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Einheiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Darstellung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Sprache</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/notices.py" />
      <source>Hide this notice</source>
      <translation>Diesen Hinweis ausblenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>Paletten ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Stapel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Was wäre, wenn</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Kommt in</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Neue Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Beginnt eine Palette für Kartons, die auf der Rampe stehen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Die Paletten passend zu den Lkw zu bauen, spart hier keinen Lkw.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Eingesparte Lkw durch passend gebaute Paletten: {saved}. Mit zuerst gebauten Paletten brauchte eine kurze Suche {apart}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Zurückstellen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Auffüllen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Es wird geprüft, ob sich ein Lkw sparen lässt…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Ware zum Beiladen wird gesucht…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Beheben Sie zuerst die Probleme in diesem Plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Diese Mengen würden den letzten Lkw auffüllen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>Durch Zurückstellen von Ware lässt sich kein Lkw sparen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>Für eine weitere Palette wurde kein Platz gefunden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Zurückstellen aufheben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Auffüllen aufheben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Beladen Sie die Lkw neu, und Sie sparen einen Lkw ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Stellen Sie diese Palette zurück, und Sie sparen einen Lkw ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Stellen Sie dieses Packstück zurück, und Sie sparen einen Lkw ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Stellen Sie diese {count} Paletten zurück, und Sie sparen einen Lkw ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Stellen Sie diese {count} Packstücke zurück, und Sie sparen einen Lkw ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Switch good practice on</source>
      <translation>Gute Praxis einschalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Not safe</source>
      <translation>Nicht sicher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Hard to load</source>
      <translation>Schwer zu laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Cautions ({count})</source>
      <translation>Warnungen ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Take note</source>
      <translation>Zu beachten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>This is an aid and certifies nothing.</source>
      <translation>Dies ist eine Hilfe und bescheinigt nichts.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Change what is kept apart…</source>
      <translation>Trennung ändern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Nothing: all classes may travel together.</source>
      <translation>Nichts: Alle Klassen dürfen zusammen fahren.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use this plan</source>
      <translation>Diesen Plan verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Good practice has a price here</source>
      <translation>Die gute Praxis hat hier ihren Preis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>A better plan was found</source>
      <translation>Ein besserer Plan wurde gefunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Less safe</source>
      <translation>Weniger sicher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Harder to load</source>
      <translation>Schwerer zu laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use the denser plan</source>
      <translation>Dichteren Plan verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Switched off for this plan: {rules}</source>
      <translation>Für diesen Plan ausgeschaltet: {rules}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Optimal: Kein Plan lädt mehr</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Optimal: Kein Plan kostet weniger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Nicht nachweislich am vollsten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Nicht nachweislich am günstigsten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>Gemessen wird an einem Ideal, das echte Ladungen vielleicht nie erreichen. Einen besseren Plan muss es nicht geben.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 Karton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 Packstück per Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} Packstücke per Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>Höchstens {gap} unter dem Optimum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>Höchstens {gap} über dem Optimum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Plan reparieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Plan afresh</source>
      <translation>Neu planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Plan wird geprüft…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Alle Regeln sind erfüllt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Platz suchen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Fillers not loaded ({count})</source>
      <translation>Füllware nicht geladen ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Bleibt zurück ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>lengthwise in the middle</source>
      <translation>längs in der Mitte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>sideways in the middle</source>
      <translation>quer in der Mitte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The heaviest two metres of floor.</source>
      <translation>Die am stärksten belasteten zwei Meter Boden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Dieses Fahrzeug kostet {price}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Weight, road limit</source>
      <translation>Gewicht, Straßenlimit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Floor</source>
      <translation>Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Heaviest on the way to stop {stop}: {axles}.</source>
      <translation>Am schwersten auf dem Weg zu Stopp {stop}: {axles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The limits are less a margin of {share}.</source>
      <translation>Von den Grenzen ist eine Reserve von {share} abgezogen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Typical axles: this job has none.</source>
      <translation>Typische Achsen: Dieses Projekt nennt keine.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Best with the tandems {distance} behind the kingpin.</source>
      <translation>Am besten mit dem Tandem {distance} hinter dem Königszapfen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Set routes…</source>
      <translation>Touren festlegen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Geladen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Kosten zu Beispielpreisen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>So nicht ladbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>Auftrag nicht vollständig versandt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not safe by good practice</source>
      <translation>Nach guter Praxis nicht sicher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>Zu versenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Positionen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Fahrzeuge wählen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>Stattdessen von Hand laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Noch keine gewählt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Darum herum planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Neu beginnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Einige Packstücke oder Fahrzeuge sind gesperrt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Rest planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Dieser Plan verletzt eine Regel und muss zuerst repariert werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Send the customer</source>
      <translation>Kunden verschieben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Vehicle out today</source>
      <translation>Fahrzeug fällt heute aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Von Hand laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Nothing was changed.</source>
      <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>Die Suche hat keinen besseren Plan gefunden, daher bleibt dieser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>Die Planung ist beendet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Einige Zellen sind als falsch oder unvollständig markiert. Korrigieren Sie sie zuerst oder entfernen Sie ihre Zeilen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Es gibt noch nichts zu planen. Öffnen Sie eine Auftragsdatei oder tippen oder fügen Sie Positionen ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Mit diesen planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan without vehicles</source>
      <translation>Ohne Fahrzeuge planen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planung angehalten. Der letzte Plan bleibt erhalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>Es konnte kein Plan erstellt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch good practice off</source>
      <translation>Gute Praxis ausschalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is partly off</source>
      <translation>Gute Praxis ist teilweise aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is off</source>
      <translation>Gute Praxis ist aus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is on</source>
      <translation>Gute Praxis ist an</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch off</source>
      <translation>Ausschalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch on</source>
      <translation>Einschalten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of pallets on the floor</source>
      <translation>Reibbeiwert der Paletten am Boden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of all else</source>
      <translation>Reibbeiwert für alles andere</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's pretension (STF)</source>
      <translation>Vorspannkraft eines Gurts (STF)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's lashing capacity (LC)</source>
      <translation>Zurrkraft eines Gurts (LC)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Assumptions for securing</source>
      <translation>Annahmen zur Ladungssicherung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Transport</source>
      <translation>Transport</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label.</source>
      <translation>Typische Reibbeiwerte: Holzpalette auf Sperrholz 0,45, Kunststoffpalette 0,2, Karton auf Karton 0,5, Antirutschmatte 0,6, schmutziger oder vereister Boden 0,2. STF und LC stehen auf dem Gurtetikett.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Ladepläne drucken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Drucken…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>PDF speichern…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Numbers and seals…</source>
      <translation>Nummern und Plomben…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Gespeichert als {path}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Gehe zu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Seiten werden aufgebaut…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>Der Plan verletzt eine Regel. Die betroffenen Seiten tragen eine Warnung.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Good practice objects to this plan. The pages concerned say why.</source>
      <translation>Dieser Plan widerspricht der guten Praxis. Die betroffenen Seiten sagen, warum.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>No printer is installed on this computer.</source>
      <translation>Auf diesem Computer ist kein Drucker installiert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Angehalten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Ansichten und Warenliste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Ladeschritte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Securing</source>
      <translation>Sicherung</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Driver's manifest</source>
      <translation>Rollkarte des Fahrers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Packing list and VGM</source>
      <translation>Packliste und VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Paletten, Kartons und Stückgut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For everyone</source>
      <translation>Für alle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the loader</source>
      <translation>Für den Verlader</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the picker</source>
      <translation>Für den Kommissionierer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the driver</source>
      <translation>Für den Fahrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the office</source>
      <translation>Für das Büro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Only what has changed</source>
      <translation>Nur Geändertes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Der ganze Plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Assumptions…</source>
      <translation>Annahmen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Letter</source>
      <translation>US Letter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>No labels</source>
      <translation>Keine Etiketten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Paletten und Kartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Jedes Packstück</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Prices</source>
      <translation>Preise</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Colour</source>
      <translation>Farbe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>What to print</source>
      <translation>Druckumfang</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>On every page</source>
      <translation>Auf jeder Seite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Company</source>
      <translation>Firma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Logo wählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>Numbers and seals</source>
      <translation>Nummern und Plomben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>about {weight}</source>
      <translation>etwa {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Ladepläne speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>PDF files</source>
      <translation>PDF-Dateien</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Wird gedruckt…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>PDF wird gespeichert…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Die Planung wird auf diesen Computer abgestimmt. Sie können weiterarbeiten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Die Planung wird auf diesen Computer abgestimmt. Der erste Plan dauert länger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Planning…</source>
      <translation>Planung läuft…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>Die erste Suche auf diesem Computer dauert länger. „Anhalten“ behält diesen Plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Ein besserer Plan wird gesucht. „Anhalten“ behält diesen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Change routes</source>
      <translation>Touren ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>The routes could not be remembered.</source>
      <translation>Die Touren konnten nicht gemerkt werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>No route</source>
      <translation>Keine Tour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>New route</source>
      <translation>Neue Tour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Name of the route</source>
      <translation>Name der Tour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Remember for later orders that name no routes</source>
      <translation>Für spätere Aufträge ohne Touren merken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Route {number}</source>
      <translation>Tour {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Customers: {count}</source>
      <translation>Kunden: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Drag customers here</source>
      <translation>Kunden hierher ziehen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>A customer on no route shares a vehicle with nobody.</source>
      <translation>Ein Kunde ohne Tour teilt sein Fahrzeug mit niemandem.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Give each route a name of its own.</source>
      <translation>Geben Sie jeder Tour einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Only customers on the same route share a vehicle. Drag them onto a route and into the order of delivery, the first stop on top. Alt and an arrow key do the same.</source>
      <translation>Nur Kunden derselben Tour teilen sich ein Fahrzeug. Ziehen Sie sie auf eine Tour und in die Lieferreihenfolge, den ersten Stopp nach oben. Alt und eine Pfeiltaste tun dasselbe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Change what is kept apart</source>
      <translation>Trennung ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Another class</source>
      <translation>Weitere Klasse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Untick all</source>
      <translation>Alle abwählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Tick as in:</source>
      <translation>Ankreuzen nach:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Two classes with a tick between them never share a vehicle, a pallet or a carton.</source>
      <translation>Zwei Klassen mit einem Haken teilen nie ein Fahrzeug, eine Palette oder einen Karton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.</source>
      <translation>Noch hat keine Position eine Klasse. Tragen Sie eine in die Spalte Klassen ein, etwa 6.1 oder food.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>“{one}” and “{other}”</source>
      <translation>„{one}“ und „{other}“</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Shipping from the same place every day? Set up your vehicles, carriers and articles once.</source>
      <translation>Sie versenden jeden Tag vom selben Ort? Richten Sie Fahrzeuge, Spediteure und Artikel einmal ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>No, thanks</source>
      <translation>Nein, danke</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site could not be opened.</source>
      <translation>Der Standort konnte nicht geöffnet werden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. Every new job starts with it.</source>
      <translation>Der Standort ist gespeichert. Jedes neue Projekt beginnt damit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site was not saved.</source>
      <translation>Der Standort wurde nicht gespeichert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is not set up yet.</source>
      <translation>Der Standort ist noch nicht eingerichtet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Save the site</source>
      <translation>Standort speichern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site</source>
      <translation>Standort</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site files</source>
      <translation>Standortdateien</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Open a site</source>
      <translation>Standort öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use this site</source>
      <translation>Diesen Standort verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Saving the site…</source>
      <translation>Standort wird gespeichert…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use it in this job too</source>
      <translation>Auch in diesem Projekt verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. The open job still has its own set-up.</source>
      <translation>Der Standort ist gespeichert. Das offene Projekt hat noch seine eigene Einrichtung.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site</source>
      <translation>Standort verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>This job's equipment or rules differ from those that new jobs start with.</source>
      <translation>Equipment oder Regeln dieses Projekts weichen von denen ab, mit denen neue Projekte beginnen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use them for every new job</source>
      <translation>Für jedes neue Projekt verwenden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site in {name} for every new job?

Vehicles: {vehicles}
Carriers: {carriers}
Articles: {articles}

It takes the place of your own site. Its articles join your item master.</source>
      <translation>Den Standort aus {name} für jedes neue Projekt verwenden?

Fahrzeuge: {vehicles}
Spediteure: {carriers}
Artikel: {articles}

Er ersetzt Ihren eigenen Standort. Seine Artikel kommen in Ihren Artikelstamm.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which vehicles do you send?</source>
      <translation>Welche Fahrzeuge setzen Sie ein?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Start from the nearest type, then type your price for a trip and how many you have. A hired vehicle has no number: the plan books as many as it needs.</source>
      <translation>Beginnen Sie mit dem ähnlichsten Typ und tragen Sie Ihren Preis je Fahrt und die Anzahl ein. Ein Fremdfahrzeug hat keine Anzahl: Der Plan bucht so viele wie nötig.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which carriers take your part loads?</source>
      <translation>Welche Spediteure fahren Ihr Stückgut?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Each consignment goes with the cheapest, wherever that beats a truck.</source>
      <translation>Jede Sendung geht mit dem günstigsten, wenn das billiger ist als ein Lkw.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Articles</source>
      <translation>Artikel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Do your orders give article numbers only?</source>
      <translation>Nennen Ihre Aufträge nur Artikelnummern?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Then open the list that has their sizes, weights and pallet types. It is kept as the item master.</source>
      <translation>Dann öffnen Sie die Liste mit Maßen, Gewichten und Palettentypen. Sie wird als Artikelstamm gespeichert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which pallets do you build?</source>
      <translation>Welche Paletten packen Sie?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Check how high and how heavy a built pallet may be.</source>
      <translation>Prüfen Sie, wie hoch und wie schwer eine gepackte Palette sein darf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Rules</source>
      <translation>Regeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Does your site have rules of its own?</source>
      <translation>Hat Ihr Standort eigene Regeln?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Good practice is already switched on. Most sites change nothing here.</source>
      <translation>Die gute Praxis ist schon eingeschaltet. Die meisten Standorte ändern hier nichts.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Set up the site</source>
      <translation>Standort einrichten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Done</source>
      <translation>Fertig</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>The site has changes that are not saved.</source>
      <translation>Der Standort enthält ungespeicherte Änderungen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Every new job starts with this. You can change it later in the Site menu.</source>
      <translation>Jedes neue Projekt beginnt damit. Sie können es später im Menü Standort ändern.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add from the list</source>
      <translation>Aus der Liste hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a hired vehicle</source>
      <translation>Fremdfahrzeug hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add an own vehicle</source>
      <translation>Eigenes Fahrzeug hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>{vehicle} hired</source>
      <translation>{vehicle} fremd</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a pallet</source>
      <translation>Palette hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Different articles for one customer may share a pallet</source>
      <translation>Verschiedene Artikel eines Kunden dürfen auf eine Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Open a list of articles…</source>
      <translation>Artikelliste öffnen…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 Eintrag…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} Einträge…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Diese Zelle enthält eine Liste. Doppelklicken Sie, um sie auszufüllen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>In Zeile {number} fehlt noch: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>„{text}“ ist keiner dieser Werte: {choices}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>Welche Fahrzeuge können Sie buchen?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>Welche Paletten verwenden Sie?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>Welche Kartons verwenden Sie?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>Welche Kunden gehören zu diesem Projekt?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Aus der Liste wählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Eigenen Eintrag löschen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Entfernt die markierte Zeile aus den projektübergreifend gemerkten Einträgen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>Was Sie in die Tabellen eingeben, wird gemerkt und hier für spätere Projekte angeboten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Haken Sie alle an, die infrage kommen; der Plan nimmt die günstigste Mischung. Die Vorlagen haben typische Maße und Beispielpreise, die Sie unter „Equipment“ ändern können.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>your own</source>
      <translation>eigener Eintrag</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>preset</source>
      <translation>Vorlage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{count} available</source>
      <translation>{count} verfügbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (Beispiel)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>je {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Für die Relation dieses Kunden. Leer bedeutet den Preis des Fahrzeugs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Preis für {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Change {field}</source>
      <translation>{field} ändern</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Import from the clipboard reads any layout by its headings.</source>
      <translation>Der Import aus der Zwischenablage liest jede Anordnung anhand der Überschriften.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>The clipboard has more columns than fit here. The last ones are left out.</source>
      <translation>Die Zwischenablage hat mehr Spalten, als hier Platz haben. Die letzten werden weggelassen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Zellen leeren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Your kept tariffs and routes were filled in for: {names}</source>
      <translation>Ihre gemerkten Tarife und Touren wurden eingetragen für: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Changed for this job only, and not in the site: {names}</source>
      <translation>Nur für dieses Projekt geändert, nicht im Standort: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Für andere Projekte gemerkt: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Tippen oder fügen Sie je Zeile einen Eintrag ein. Leeren Sie eine Zeile, um sie zu entfernen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Zeilen entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>{placed} von {ordered} bestellten haben einen Platz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Equipment</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Drag the customers into routes</source>
      <translation>Kunden auf Touren ziehen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Routes…</source>
      <translation>Touren…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Aus eigenen Einträgen und Vorlagen wählen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>Position {line} nennt noch {name}. Ändern Sie das zuerst.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Hier ist ein Wert nötig.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Ein Projekt fasst höchstens {most} Packstücke. Teilen Sie den Auftrag auf.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Alle Felder der aktuellen Zeile zeigen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Ausgewählte Zeilen entfernen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Zeile hinzufügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show more columns</source>
      <translation>Weitere Spalten zeigen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Für andere Projekte merken</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Tippen Sie in die leere Zeile oder fügen Sie Zeilen aus einer Tabellenkalkulation ein.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Turning and stacking</source>
      <translation>Drehen und Stapeln</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Shipping</source>
      <translation>Versand</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>From the order file</source>
      <translation>Aus der Auftragsdatei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Doors and room</source>
      <translation>Türen und Laderaum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: safety</source>
      <translation>Gute Praxis: Sicherheit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Axles</source>
      <translation>Achsen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Job</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: ease of loading</source>
      <translation>Gute Praxis: leichtes Laden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Loads</source>
      <translation>Ladungen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>Bei der Hintergrundarbeit trat ein Fehler auf. Einzelheiten stehen im Protokoll, unter „Hilfe“.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Open orders</source>
      <translation>Aufträge öffnen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Aus Tabelle einfügen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Type them in</source>
      <translation>Von Hand eingeben</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Or try an example</source>
      <translation>Oder ein Beispiel ausprobieren</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Auftragsdatei hier ablegen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Eine Packliste als Excel oder CSV oder ein gespeichertes Projekt. Dann „Planen“ und „Drucken“ wählen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Recent</source>
      <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Hausgeräte im Container</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Shop-Bestellungen per Paketdienst</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/depot-day.loadplan" />
      <source>A depot's day: routes, mixed pallets and two carriers</source>
      <translation>Ein Tag im Depot: Touren, Mischpaletten und zwei Spediteure</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Ein gemischter Tag: Pakete, Kartons und Paletten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Kartons auf Paletten, Paletten in Lkw</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Drei Stopps mit Achslastgrenzen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Komplettladung oder Stückgut: sieben Kunden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>20-Fuß-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>40-Fuß-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>40-Fuß-High-Cube-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>45-Fuß-High-Cube-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Planenauflieger 13,6 m, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Megatrailer, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>53-Fuß-Kofferauflieger, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Koffer-Lkw 7,5 t, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Koffer-Lkw 12 t, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Koffer-Lkw 18 t, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft reefer container, to the load line, typical values</source>
      <translation>20-Fuß-Kühlcontainer, bis zur Ladelinie, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube reefer container, to the load line, typical values</source>
      <translation>40-Fuß-High-Cube-Kühlcontainer, bis zur Ladelinie, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft open-top container, typical values</source>
      <translation>20-Fuß-Open-Top-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft open-top container, typical values</source>
      <translation>40-Fuß-Open-Top-Container, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft flat-rack container, typical values</source>
      <translation>20-Fuß-Flat-Rack, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft flat-rack container, typical values</source>
      <translation>40-Fuß-Flat-Rack, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C745 on a three-axle truck, typical values</source>
      <translation>Wechselbrücke C745 auf Dreiachser, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C782 on a three-axle truck, typical values</source>
      <translation>Wechselbrücke C782 auf Dreiachser, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, medium, typical values</source>
      <translation>Kastenwagen, mittel, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, long, typical values</source>
      <translation>Kastenwagen, lang, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>3.5 t box van with a tail lift, typical values</source>
      <translation>Koffer 3,5 t mit Ladebordwand, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Europalette, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Industriepalette, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Halbpalette, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palette 48 × 40 Zoll, typische Werte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Australische Palette, typische Werte</translation>
    </message>
  </context>
</TS>
