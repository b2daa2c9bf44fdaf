<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>lines open at the door: {count}</source>
      <translation>lignes ouvertes à la porte : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces out of reach: {count}</source>
      <translation>colis hors de portée : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces with no room under the door header: {count}</source>
      <translation>colis sans place sous le linteau : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>heavy pieces on light ones: {count}</source>
      <translation>colis lourds sur des légers : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces that may be crushed: {count}</source>
      <translation>colis risquant l’écrasement : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pallets off centre: {count}</source>
      <translation>palettes décentrées : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Less safe ({what}).</source>
      <translation>Moins sûr ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Harder to load ({what}).</source>
      <translation>Plus difficile à charger ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Nothing left behind</source>
      <translation>Rien ne reste à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{volume} more loaded</source>
      <translation>{volume} chargés en plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{count} vehicles fewer, saving {money}</source>
      <translation>{count} véhicules de moins, économie de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>One vehicle fewer, saving {money}</source>
      <translation>Un véhicule de moins, économie de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Saving {money}</source>
      <translation>Économie de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file} : trop volumineux pour la mémoire de cet ordinateur. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>La tâche de fond s’est arrêtée de façon inattendue. L’ordinateur manque peut-être de mémoire.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>Something went wrong ({cause}). The details are in {log}</source>
      <translation>Une erreur s’est produite ({cause}). Les détails sont dans {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file} : n’indique aucun véhicule. Ajoutez-en un, par exemple --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Good practice has a price here. {gain}, with --practice off.</source>
      <translation>Les bonnes pratiques ont ici un prix. Avec --practice off : {gain}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>A longer search may find a better plan.</source>
      <translation>Une recherche plus longue peut trouver un meilleur plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule of its job, but good practice objects.</source>
      <translation>Le plan n’enfreint aucune règle de son dossier, mais va contre les bonnes pratiques.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>Le plan n’enfreint aucune règle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, safety: {text}</source>
      <translation>Attention, sécurité : {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, ease of loading: {text}</source>
      <translation>Attention, facilité de chargement : {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Note: {text}</source>
      <translation>Remarque : {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .html, .xlsx or .csv.</source>
      <translation>{file} : indiquez un nom qui se termine par .pdf, .html, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file} : ne contient aucun plan. Créez-en un avec « loadplanner plan ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file} : son dossier n’existe pas. Créez-le ou choisissez-en un autre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file} : c’est le fichier de commandes lui-même. Donnez un autre nom à --out.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>Give {option} once for each --size, in the same order.</source>
      <translation>Donnez {option} une fois par --size, dans le même ordre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>A set is counted loose. Leave out --pallet.</source>
      <translation>Un ensemble se compte en vrac. Retirez --pallet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>“{text}” cannot be read. Write it with its unit, as in {example}.</source>
      <translation>« {text} » est illisible. Écrivez-le avec son unité, comme {example}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>There is no pallet "{name}". Choose from {names}.</source>
      <translation>Il n’y a pas de palette « {name} ». Choisissez parmi {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>Les corrections mémorisées pour cette présentation sont appliquées. --fresh les ignore.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Avertissement : {message}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator attend un caractère, « tab » ou « space ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.</source>
      <translation>--answer {flag} : écrivez QUESTION=RÉPONSE, comme l’indique le message de la question.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>This file raises no question "{name}", so its answer is not used.</source>
      <translation>Ce fichier ne pose pas de question « {name} » ; sa réponse n’est donc pas utilisée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: choose from {list}.</source>
      <translation>--answer {flag} : choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag} : écrivez COLONNE=SENS, avec l’une de ces valeurs : {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag} : « {unit} » n’est pas une unité pour cette colonne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag} : le tableau n’a pas de colonne « {name} ». Indiquez sa lettre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Feuille « {name} »</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>kept as text</source>
      <translation>conservée comme texte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>La ligne {row} est ignorée : {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Autres lignes ignorées : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Lignes : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name} : {own} (le fichier indique {stated})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Véhicules : {list}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Palettes montées : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Cartons en messagerie : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Colis en groupage : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Consignments with {carrier}: {count}</source>
      <translation>Envois par {carrier} : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Les prix des modèles sont des exemples.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Reste à quai : {count} × {goods} : {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Autres lignes restées à quai : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Chargé : {volume}, optimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Chargé : {volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Coût : {cost}, optimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Coût : {cost} ; aucun plan ne coûte moins de {bound}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Coût : {cost}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/sheets.py" />
      <source>{flag}: give a number from {least} to {most}.</source>
      <translation>{flag} : indiquez un nombre de {least} à {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>This spot is behind goods that are loaded already.</source>
      <translation>Cet emplacement est derrière des marchandises déjà chargées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>With this here, no loading order keeps every piece within reach.</source>
      <translation>Avec ceci ici, aucun ordre de chargement ne laisse tous les colis à portée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>LTL</source>
      <translation>Groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the courier</source>
      <translation>messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the dock</source>
      <translation>quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: new, to {target}.</source>
      <translation>{goods} : nouveau, maintenant {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: gone from {source}.</source>
      <translation>{goods} : retiré, auparavant {source}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: from {source} to {target}.</source>
      <translation>{goods} : auparavant {source}, maintenant {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>No customer</source>
      <translation>Aucun client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{count} pieces for {customers}</source>
      <translation>{count} colis pour {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is added, {fill} full.</source>
      <translation>{vehicle} est ajouté, rempli à {fill}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} no longer goes.</source>
      <translation>{vehicle} ne part plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} is restacked.</source>
      <translation>La palette {name} est réempilée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} goes from {before} boxes to {count}.</source>
      <translation>La palette {name} passe de {before} cartons à {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is rearranged (pieces moved: {count}).</source>
      <translation>{vehicle} est réorganisé (colis déplacés : {count}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>The cost is the same.</source>
      <translation>Le coût est le même.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} more.</source>
      <translation>Cela coûte {amount} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} less.</source>
      <translation>Cela coûte {amount} de moins.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>and {count} more</source>
      <translation>et {count} de plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>a pallet</source>
      <translation>palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>The order</source>
      <translation>La commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>its carrier was removed</source>
      <translation>son transporteur a été supprimé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} n’a pas de tarif de groupage. Saisissez-en un sous « Clients ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Une palette ne peut pas aller dans un carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Aucun carton n’a de tarif pour la zone de ce client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} ne peut pas recevoir ceci. {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/dock.py" />
      <source>taken out by hand</source>
      <translation>retiré à la main</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>not planned yet</source>
      <translation>pas encore planifié</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>son véhicule a été supprimé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle is out today</source>
      <translation>son véhicule est indisponible aujourd’hui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Sélectionnez d’abord un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>La sélection est verrouillée. Déverrouillez-la pour la déplacer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Ce véhicule est verrouillé. Déverrouillez-le pour modifier son chargement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} doit rester dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} ne peut pas reposer sur une autre face.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>{vehicle} peut en recevoir {found} sur {wanted} selon les règles. Imposez le camion pour ces marchandises et replanifiez.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>mode imposé ; replanifiez pour l’expédier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>Un autre mode d’expédition est imposé pour {name}. Libérez d’abord le mode.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>Il faut d’abord palettiser {name}. Replanifiez.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>Il n’y a plus de place dans cette direction.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>Row {row}</source>
      <translation>Ligne {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{new} pieces, and {old} before</source>
      <translation>{new} colis, auparavant {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{customer}: stop {new}, and {old} before</source>
      <translation>{customer} : arrêt {new}, auparavant {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} déborderait de la palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>built by hand</source>
      <translation>palette montée à la main</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>modifié après la planification</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reloading.py" />
      <source>taken out by the repair</source>
      <translation>retiré par la réparation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the sheets of {names}</source>
      <translation>les fiches de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the labels of {names}</source>
      <translation>les étiquettes de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the LTL list</source>
      <translation>la liste de groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the carton slips</source>
      <translation>les bordereaux des cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Print again: {papers}.</source>
      <translation>À réimprimer : {papers}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Nothing needs printing again.</source>
      <translation>Rien n’est à réimprimer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Throw away the papers of {names}.</source>
      <translation>Jetez les documents de {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/restacking.py" />
      <source>makes up a whole stock pallet</source>
      <translation>complète une palette de stock</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>These goods are all in {vehicle} already.</source>
      <translation>Ces marchandises sont déjà toutes dans {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>No way was found to fit these goods into {vehicle} under the rules.</source>
      <translation>Aucun moyen n’a été trouvé de loger ces marchandises dans {vehicle} selon les règles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>That would break a rule. {problem}</source>
      <translation>Cela enfreindrait une règle. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>Some of these goods are locked in {vehicle}.</source>
      <translation>Une partie de ces marchandises est verrouillée dans {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>no room in the planned vehicles</source>
      <translation>pas de place dans les véhicules prévus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>There is no further wall that way.</source>
      <translation>Il n’y a pas d’autre mur de ce côté.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select two pieces first: hold Ctrl and click the second.</source>
      <translation>Sélectionnez d’abord deux colis : maintenez Ctrl et cliquez sur le second.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>No way was found to stow these two lines the other way round.</source>
      <translation>Aucun moyen n’a été trouvé d’arrimer ces deux lignes dans l’ordre inverse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select a piece in each of the two first: hold Ctrl and click the second.</source>
      <translation>Sélectionnez d’abord un colis dans chacun des deux : maintenez Ctrl et cliquez sur le second.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>That would move locked pieces. Unlock them first.</source>
      <translation>Cela déplacerait des colis verrouillés. Déverrouillez-les d’abord.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>found no room after the swap</source>
      <translation>sans place après la permutation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>One of these walls stands on the other, so they cannot change places.</source>
      <translation>L’un de ces murs repose sur l’autre, ils ne peuvent donc pas être permutés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>its pallet was taken apart</source>
      <translation>sa palette a été défaite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>pas de place dans l’autre véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Aucune place dans ce véhicule ne respecte les règles. Faites-y glisser le colis pour voir pourquoi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} n’a pas de dimensions et ne peut donc partir qu’en messagerie ou en groupage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>Impossible d’enregistrer {file} ({reason}). Rien n’a été écrasé. Vérifiez le dossier, libérez de l’espace ou fermez le programme qui l’a ouvert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>Impossible d’enregistrer {file}, car ce n’est pas un fichier ordinaire. Choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} est en lecture seule. Enregistrez sous un autre nom.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/postcodes.py" />
      <source>{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.</source>
      <translation>{cell} n'est pas un début de code postal. Écrivez LS, YO1-8 ou 20-24, ou * pour tous les autres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights say where each band starts. Give each price the weight up to which it holds.</source>
      <translation>Les poids indiquent le début de chaque tranche. Donnez pour chaque prix le poids jusqu'auquel il vaut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>These are prices per weight, and a carrier's card needs the price of a whole consignment. Enter them as a customer's LTL tariff, under Customers.</source>
      <translation>Ce sont des prix au poids, or la grille d'un transporteur demande le prix d'un envoi entier. Saisissez-les comme tarif de groupage sous Clients.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Le prix manque. Saisissez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} has no upper limit, and is left out.</source>
      <translation>{cell} n'a pas de limite supérieure et n'est pas repris.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights name no unit, and are read in {unit}.</source>
      <translation>Les poids n'ont pas d'unité et sont lus en {unit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is not a number of pallets. Correct it.</source>
      <translation>{cell} n'est pas un nombre de palettes. Corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The prices are read as per pallet, and multiplied by the number of pallets.</source>
      <translation>Les prix sont lus par palette et multipliés par le nombre de palettes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is taken to hold for up to {count} pallets.</source>
      <translation>{cell} est appliqué jusqu'à {count} palettes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is no more than the step before it. Sort the steps.</source>
      <translation>{cell} ne dépasse pas la tranche précédente. Triez les tranches.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>clipboard</source>
      <translation>presse-papiers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", or "Weight up to (kg)", with a row or column of prices for each zone.</source>
      <translation>{file} : aucune grille trouvée. Il faut des en-têtes comme « 1 palette » et « 2 palettes », ou « Poids jusqu'à (kg) », avec une ligne ou une colonne de prix par zone.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>No postcodes were found for these zones. Copy each zone's name with its postcodes.</source>
      <translation>Aucun code postal trouvé pour ces zones. Copiez le nom de chaque zone avec ses codes postaux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: is too large for a rate card. Copy the prices alone.</source>
      <translation>{file} : trop grand pour une grille. Copiez seulement les prix.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>{cell} is read as: {meaning}</source>
      <translation>{cell} est lu comme : {meaning}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a surcharge of {share}</source>
      <translation>une surcharge de {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {weight} a pallet</source>
      <translation>au plus {weight} par palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {height} high</source>
      <translation>au plus {height} de haut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>no price under {price}</source>
      <translation>aucun prix inférieur à {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a fee of {price} on every consignment</source>
      <translation>des frais de {price} sur chaque envoi</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/spots.py" />
      <source>{file}, cell {cell}</source>
      <translation>{file}, cellule {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>It is not clear which numbers are the zones. Write "Zone" before each of them.</source>
      <translation>On ne sait pas quels nombres sont les zones. Écrivez « Zone » devant chacun.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This price has no weight or number of pallets. Fill that in.</source>
      <translation>Ce prix n'a ni poids ni nombre de palettes. Complétez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This zone already has a price for that step. Keep one of the two.</source>
      <translation>Cette zone a déjà un prix pour cette tranche. Gardez l'un des deux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>La formule {cell} n’a pas de valeur enregistrée. Ouvrez le fichier dans un tableur et réenregistrez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>La cellule contient l’erreur {cell}. Corrigez sa formule ou saisissez la valeur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} est une date ou une heure. Mettez la colonne au format nombre et ressaisissez la valeur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} n’est pas un nombre. Saisissez un seul nombre, avec ou sans unité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} peut signifier {small} ou {large}. Indiquez le séparateur décimal ou écrivez la valeur autrement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} n’est ni oui ni non. Saisissez l’un des deux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} ne donne pas trois dimensions. Écrivez-les ainsi : 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a diameter and a height. Write them as Ø58 × 88.</source>
      <translation>{cell} n’est pas un diamètre et une hauteur. Écrivez Ø58 × 88.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} n’est pas un nombre entier. Corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} a une unité qui ne convient pas ici. Corrigez-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} n’est pas reconnu ici. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} doit être un nombre, écrit sans guillemets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} doit être un nombre entier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} doit figurer parmi {options}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} doit être un texte entre guillemets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} doit être true ou false.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a pair, in square brackets.</source>
      <translation>{value} doit être une paire, entre crochets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} doit être une liste de {count} nombres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} doit être une liste, entre crochets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} doit être une entrée, entre accolades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Ceci est imbriqué sur plus de {most} niveaux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Cette clé est inconnue. Écrivez "{key}" si c’est ce que vous vouliez.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Cette clé manque. Est-elle écrite "{key}" ici ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Cette clé manque. Ajoutez-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This</source>
      <translation>Ceci</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>Impossible d’ouvrir {file} ({reason}). Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} dépasse la limite de {limit} Mo d’un fichier de projet. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, ligne {line} : ce n’est pas du texte UTF-8. Enregistrez le fichier de projet en UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} n’indique pas d’unités. Ajoutez {example}, ou les vôtres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} donne des poids sans unité. Ajoutez "weight": "kg", ou votre unité, à "units".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} n’est pas un fichier de projet LoadPlanner, lequel contient "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} n’a pas de version utilisable. Écrivez "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} a été enregistré par un LoadPlanner plus récent, au format version {version} ; celui-ci lit jusqu’à la version {known}. Mettez LoadPlanner à jour pour l’ouvrir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file} : et au moins {more} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, ligne {line} : {value} n’est pas un nombre. Remplacez-le par la valeur réelle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file} : la clé "{key}" figure deux fois dans une entrée. Gardez la bonne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} est vide.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} contient plus de {most} valeurs. Scindez le projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, ligne {line}, colonne {column} : {fault}. Le fichier est tronqué ou n’est pas un fichier de projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} est trop imbriqué ou contient un nombre sans fin ; ce n’est pas un fichier de projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file} : indiquez un nom qui se termine par .loadplan, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file} : ouverture impossible ({why}). Vérifiez le nom et le dossier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Les clients sont lus dans les lignes intercalées entre les lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} est lu comme {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>Le tableau n’a pas de colonne {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} est lue comme la quantité, et {other} ne l’est pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?</source>
      <translation>Les colonnes {first} et {second} ressemblent toutes deux à « {meaning} » et diffèrent. Laquelle faut-il lire ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Lines that name no customer go to the first stop. Rows: {rows}.</source>
      <translation>Les lignes sans client vont au premier arrêt. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} a un autre arrêt ailleurs. Donnez-lui un seul arrêt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}, arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Stop {stop}</source>
      <translation>Arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{column} names several places, such as {one} and {other}. May their goods share a vehicle?</source>
      <translation>{column} indique plusieurs lieux, comme {one} et {other}. Leurs marchandises peuvent-elles partager un véhicule ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Yes, as drops</source>
      <translation>Oui, comme arrêts</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>No, keep them apart</source>
      <translation>Non, les séparer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Keep as text</source>
      <translation>Conserver comme texte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/contents.py" />
      <source>{cell} is not applied, as row {row} says otherwise of this package.</source>
      <translation>{cell} n’est pas appliqué, car la ligne {row} dit autre chose de ce colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>L’unité « {unit} » n’existe pas. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Pieces to load</source>
      <translation>Colis à charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Units inside: each row is one package</source>
      <translation>Unités contenues : chaque ligne est un colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Does {column} count the pieces to load or the units inside?</source>
      <translation>{column} compte-t-elle les colis à charger ou les unités contenues ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row has a package number in {column}.</source>
      <translation>Chaque ligne a un numéro de colis dans {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Is {cell} in {column} a range of package numbers, or a label?</source>
      <translation>{cell} dans {column} est-il une plage de numéros de colis ou un repère ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A range: count the packages</source>
      <translation>Une plage : compter les colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A label</source>
      <translation>Un repère</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>La colonne {count} est lue comme les colis à charger, et {units} comme les unités contenues.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>Les dimensions sont celles d’un colis ; {column} est donc lue en colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row names a package in {column}.</source>
      <translation>Chaque ligne désigne un colis dans {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Many rows are the same, as in a list with a row for each package.</source>
      <translation>Beaucoup de lignes sont identiques, comme dans une liste à une ligne par colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>One article has several sizes, and its weight follows the quantity.</source>
      <translation>Un article a plusieurs dimensions, et son poids suit la quantité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} ressemble à des numéros de colis, mais est lue comme le nombre de colis à charger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} compte d’autres palettes ou colis que ceux qui sont mesurés. Indiquez quelle colonne compte ces derniers.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>La colonne {column} est lue comme des unités, conditionnées selon la base articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Units inside, in all</source>
      <translation>Unités contenues, au total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Cette ligne a des unités mais aucun colis : rien n’en est chargé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>La quantité manque. Saisissez-la, ou 0 pour écarter la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has packages of its own</source>
      <translation>Chaque ligne a ses propres colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The rows share their packages</source>
      <translation>Les lignes partagent leurs colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The package number {cell} repeats. Are these the same packages?</source>
      <translation>Le numéro de colis {cell} se répète. S’agit-il des mêmes colis ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>If so, give them one row, with their whole weight.</source>
      <translation>Si oui, mettez-les sur une seule ligne, avec tout leur poids.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Packed with row {row}</source>
      <translation>Emballé avec la ligne {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} unités à {each} par colis laissent un colis incomplet, qui compte pour un colis entier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>These package numbers overlap or run backwards. Correct them, or add a count.</source>
      <translation>Ces numéros de colis se chevauchent ou sont à rebours. Corrigez-les ou ajoutez un nombre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Les colis sont comptés d’après les numéros de colis dans {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.</source>
      <translation>{column} donne {count} colis, mais {source} en donne {other}. Lequel est juste ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has that many</source>
      <translation>Chaque ligne en a autant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>They share it evenly</source>
      <translation>Elles le partagent à parts égales</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.</source>
      <translation>Un nombre dans {column} vaut pour plusieurs lignes qui ont leurs propres dimensions. Le partagent-elles ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>Le point est lu comme séparateur décimal, car sinon les nombres n’ont pas de sens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>La virgule est lue comme séparateur décimal, car sinon les nombres n’ont pas de sens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>{cell} is a range. Take the upper figure? Rows: {rows}.</source>
      <translation>{cell} est une fourchette. Prendre la valeur haute ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>Take the upper figure</source>
      <translation>Prendre la valeur haute</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>{count} of {all} cells in {column} cannot be read as "{meaning}". Does it hold something else? The first: {fault}</source>
      <translation>{count} cellules sur {all} dans {column} sont illisibles comme « {meaning} ». Contient-elle autre chose ? La première : {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Point: 1.5</source>
      <translation>Point : 1.5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Comma: 1,5</source>
      <translation>Virgule : 1,5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Leave these rows out</source>
      <translation>Écarter ces lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>This article is left out: {fault}</source>
      <translation>Cet article est écarté : {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} n’a pas d’unité. Remplissez la colonne des unités.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>Les dimensions sont lues en {unit}, ce qui donne les volumes de {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?</source>
      <translation>Les dimensions sont annoncées en {stated}, mais {column} ne concorde qu’avec {unit}. Quelle est leur unité ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>La colonne {column} n’est pas lue, car ses cellules ne correspondent pas à « {meaning} ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Une cellule vide dans {column} est lue comme non.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazard_classes.py" />
      <source>{cell} is not a hazard class. Type it as 3 or 6.1.</source>
      <translation>{cell} n’est pas une classe de danger. Saisissez par exemple 3 ou 6.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.</source>
      <translation>Les marchandises dangereuses sans classe ne sont séparées de rien. Ajoutez la classe. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Import them without a class</source>
      <translation>Les importer sans classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Some goods must be kept from food, but no line is marked as food. Give food the class "food".</source>
      <translation>Certaines marchandises doivent rester à l’écart des denrées, mais aucune ligne n’est marquée comme denrée. Donnez aux denrées la classe « food ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Classes that may not travel together are kept apart, as at sea.</source>
      <translation>Les classes qui ne peuvent pas voyager ensemble sont séparées, comme en mer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>Les dimensions sont tirées de la feuille « {name} ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>Il n’y a aucun contenu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>Aucun des en-têtes n’est reconnu. Indiquez ce que contient chaque colonne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>Aucun en-tête tel que Référence, Longueur, Largeur, Hauteur, Quantité n’a été trouvé. Indiquez ce que contient chaque colonne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Not stackable</source>
      <translation>Non gerbable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Pallet may not be double-stacked</source>
      <translation>Palette non gerbable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most layers</source>
      <translation>Couches max.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most weight on top</source>
      <translation>Charge max. dessus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Fragile</source>
      <translation>Fragile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>This side up</source>
      <translation>Ne pas renverser</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>On edge</source>
      <translation>Sur chant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Floor only</source>
      <translation>Au sol seulement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Food</source>
      <translation>Denrées alimentaires</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apart from food</source>
      <translation>À l’écart des denrées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Hazard class</source>
      <translation>Classe de danger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load last</source>
      <translation>Charger en dernier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load first</source>
      <translation>Charger en premier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Filler</source>
      <translation>Complément</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.</source>
      <translation>{text} ressemble à une limite et n’est pas appliqué. Réglez-la à la main. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}". Rows: {rows}.</source>
      <translation>{text} demande « {setting} ». Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Do not apply</source>
      <translation>Ne pas appliquer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} is not applied. Check which lines it concerns.</source>
      <translation>{text} n’est pas appliqué. Vérifiez quelles lignes sont concernées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to every line</source>
      <translation>Appliquer à toutes les lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines it names</source>
      <translation>Appliquer aux lignes citées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines below</source>
      <translation>Appliquer aux lignes suivantes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the line above</source>
      <translation>Appliquer à la ligne précédente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}".</source>
      <translation>{text} demande « {setting} ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/joining.py" />
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file} : provient d’un LoadPlanner plus récent. Mettez LoadPlanner à jour pour l’utiliser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file} : les corrections mémorisées sont illisibles. Supprimez ce fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} the number of layers in all, or the number on top?</source>
      <translation>{column} est-il le nombre total de couches ou le nombre de colis dessus ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Layers in all (0: no limit)</source>
      <translation>Couches au total (0 : sans limite)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Pieces on top (0: none)</source>
      <translation>Colis dessus (0 : aucun)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} how far a nested piece sinks in, or the height that it adds?</source>
      <translation>{column} est-il l’enfoncement d’une pièce emboîtée ou la hauteur qu’elle ajoute ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a hazard, and is not understood. Say what it holds.</source>
      <translation>{column} ressemble à un danger et n’est pas comprise. Indiquez ce qu’elle contient.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a limit, and is not understood. Say what it holds.</source>
      <translation>{column} ressemble à une limite et n’est pas comprise. Indiquez ce qu’elle contient.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Aucune colonne ne donne de dimensions, et la base articles ne connaît aucun de ces articles. Indiquez les colonnes des dimensions ou ajoutez les articles à la base.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>Aucune colonne trouvée pour : {list}. Indiquez les colonnes correspondantes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Le poids manque : {name} compte donc pour un poids nul.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>Il manque « {side} » pour {name}. Saisissez cette valeur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} a un volume mais pas de dimensions, ce qui n’est permis qu’en messagerie. Saisissez ses dimensions.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} n’a de dimensions ni ici ni dans la base articles. Ajoutez-les ou écartez la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} n’est ni un numéro de colis ni une plage telle que 1-5. Saisissez-le comme texte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} est une dimension invraisemblable pour un colis. Vérifiez les nombres et leur unité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} par colis donne une densité de {density} kg/m³, plus que le plomb. Vérifiez les unités, et si le poids est celui de la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} par colis donne une densité de {density} kg/m³, moins que la mousse. Vérifiez le poids et les unités.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file} : et {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Weight</source>
      <translation>Poids</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Answer: {answer}.</source>
      <translation>Réponse : {answer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Longueur × largeur × hauteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Diamètre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Poids de la ligne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Poids d’une unité contenue</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Volume de la ligne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Unités par colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Numéros de colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Dernier numéro de colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Unité des dimensions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Unité du poids</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Stop</source>
      <translation>Arrêt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Peut être basculé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>Ne pas pivoter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Most pieces on top</source>
      <translation>Colis dessus max.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Piles of their own kind</source>
      <translation>Piles du même article</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Highest pile</source>
      <translation>Hauteur de pile max.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Height added when nested</source>
      <translation>Hauteur ajoutée une fois emboîté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>UN number</source>
      <translation>Numéro ONU</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Dangerous goods</source>
      <translation>Marchandises dangereuses</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases in a layer × layers</source>
      <translation>Colis par couche × couches</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases on a pallet</source>
      <translation>Colis par palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Delivery date</source>
      <translation>Date de livraison</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Customer number</source>
      <translation>Numéro de client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Route</source>
      <translation>Tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Postcode</source>
      <translation>Code postal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Address</source>
      <translation>Adresse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Town</source>
      <translation>Ville</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Destination</source>
      <translation>Destination</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file} : dépasse la limite de {count} lignes de commande. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>Il n’y a aucune ligne de commande sous l’en-tête.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>Les lignes masquées ou filtrées sont lues aussi : {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>Le texte est lu en {encoding}. Vérifiez que les noms s’affichent correctement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Cette ligne a plus de cellules que l’en-tête. Mettez entre guillemets toute cellule qui contient le séparateur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>La dernière ligne est plus courte que les autres. Vérifiez que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Écartée par vous</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>La quantité est 0</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Empty</source>
      <translation>Vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Au-dessus de l’en-tête</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Cette ligne contient des nombres mais se trouve au-dessus de l’en-tête : elle est écartée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The header again</source>
      <translation>En-tête répété</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The title again</source>
      <translation>Titre répété</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Another header</source>
      <translation>Autre en-tête</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Un tableau avec un autre en-tête commence ici. Placez-le dans un fichier à part.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A note</source>
      <translation>Une note</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Ni dimensions ni quantité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} n’a ni dimensions ni quantité : la ligne est écartée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Cette ligne est lue comme de la marchandise, bien qu’elle soit appelée total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A total</source>
      <translation>Un total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Cette ligne a un poids mais pas de colis propre. Ajoutez son poids à la ligne {row} ou donnez-lui des dimensions.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Cette ligne n’a pas de colis propre et est considérée comme emballée avec la ligne {row}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Do the blank cells in {column} repeat the one above? Rows: {rows}.</source>
      <translation>Les cellules vides de {column} répètent-elles celle du dessus ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They repeat it</source>
      <translation>Elles la répètent</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They are empty</source>
      <translation>Elles sont vides</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another date</source>
      <translation>Autre date</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several dates: {list}. All are read; you can take one.</source>
      <translation>Les lignes concernent plusieurs dates : {list}. Toutes sont lues ; vous pouvez en choisir une.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another route</source>
      <translation>Autre tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several routes: {list}. All are read; you can take some.</source>
      <translation>Les lignes concernent plusieurs tournées : {list}. Toutes sont lues ; vous pouvez en choisir certaines.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>{what}: no line has {value}. The file has: {list}.</source>
      <translation>{what} : aucune ligne n’a {value}. Le fichier contient : {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sets.py" />
      <source>{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.</source>
      <translation>{name} est l’un des colis d’un produit. Les garder en ensembles complets dans chaque véhicule ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file} : n’a pas de feuille « {name} ». Ses feuilles sont : {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Import them together, or choose one.</source>
      <translation>Les feuilles {list} contiennent toutes des lignes de commande. Importez-les ensemble ou choisissez-en une.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>All together</source>
      <translation>Toutes ensemble</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>Only "{name}"</source>
      <translation>Seulement « {name} »</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>As layers, {column} gives piles higher than any vehicle. Say what it holds.</source>
      <translation>En couches, {column} donne des piles plus hautes que tout véhicule. Indiquez ce qu’elle contient.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do not double-stack the pallet</source>
      <translation>Ne pas gerber la palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on this case</source>
      <translation>Rien sur ce colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.</source>
      <translation>Ces colis sont « non gerbables », mais sont en couches ou supportent un poids. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.</source>
      <translation>« Non gerbable » vaut-il pour la palette montée ou pour chaque colis ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.</source>
      <translation>Les marchandises non gerbables s’empilent-elles sur elles-mêmes, jusqu’à {column} ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on top</source>
      <translation>Rien dessus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not the cases in a layer times the layers. Rows: {rows}.</source>
      <translation>{column} n’est pas le produit des colis par couche et des couches. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The layers are right</source>
      <translation>Les couches sont justes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Use no stock pallet for them</source>
      <translation>Ne pas utiliser de palette de stock</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>La colonne {column} n’est pas lue, car elle ne cite aucun des types de palette {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The pallet type {name} is not known. Which pallet are these cases built onto?</source>
      <translation>Le type de palette {name} est inconnu. Sur quelle palette ces colis sont-ils montés ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>None</source>
      <translation>Sans</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.</source>
      <translation>Les marchandises de la taille de leur palette sont lues comme des palettes déjà montées. Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{cell} is not cases in a layer × layers. Write them as 8 × 5.</source>
      <translation>{cell} n’est pas colis par couche × couches. Écrivez 8 × 5.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>Le total du fichier est {stated}, mais ses lignes totalisent {own}. Cherchez des lignes manquantes ou mal lues.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The lines are right</source>
      <translation>Les lignes sont justes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is the number of its rows.</source>
      <translation>Le total du fichier est le nombre de ses lignes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/table.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} et {count} autres</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>Le fichier donne {column} en {unit} : {given} ne s’y applique donc pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>Le fichier ne donne pas d’unité pour {columns}. Choisissez parmi {units}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{cell} is read in {unit}, though its column is in {stated}.</source>
      <translation>{cell} est lu en {unit}, bien que sa colonne soit en {stated}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>La colonne {column} est lue en {unit}, comme l’indique le texte autour du tableau.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>Not used for planning, and kept with each line as text: {list}.</source>
      <translation>Non utilisé pour le plan, et conservé comme texte avec chaque ligne : {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>Aucune quantité n’a été trouvée. Indiquez si {column} est la quantité ou s’il faut l’ignorer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Aucune colonne ne donne de quantité : chaque ligne vaut un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>Aucun poids n’a été trouvé, et la colonne {column} n’est pas lue. Si c’est le poids, indiquez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>La colonne {column} contient oui ou non et n’est pas lue. Si c’est une règle de chargement, indiquez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>La quantité est en {cell}, mais elle est lue en colis. Vérifiez-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>La colonne {column} n’est pas lue : elle n’a pas d’unité et ne correspond pas aux dimensions.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>Le fichier indique {stated}, mais les dimensions donnent {volume}. Vérifiez les dimensions, leur unité et la quantité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>Rows: {rows}.</source>
      <translation>Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The sizes are right</source>
      <translation>Les dimensions sont justes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>La colonne {column} est lue comme « {meaning} », ce qui concorde avec les autres poids.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>La colonne {column} est lue comme « {meaning} », ce qui donne le total du fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>La colonne {column} est lue comme « {meaning} », comme l’indique le texte autour du tableau.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One piece</source>
      <translation>Un colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>The whole line</source>
      <translation>Toute la ligne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One unit inside</source>
      <translation>Une unité contenue</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>La colonne {column} est lue comme « {meaning} », seule lecture compatible avec les dimensions.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>La colonne {column} est lue comme le poids d’un colis, et non de la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>La colonne {column} est lue comme « {meaning} », comme le volume voisin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Pour un seul colis, ce poids donne une densité invraisemblable. Corrigez-le ou indiquez si {column} est le poids d’un colis ou de toute la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} peut être le poids d’un colis ou de toute la ligne. Précisez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} peut être le poids d’un colis ou d’une unité qu’il contient. Précisez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>Le fichier ne donne que le poids net : l’emballage n’est pas compté.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Aucune colonne ne donne les unités contenues : leur poids est donc inutilisable.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by volume</source>
      <translation>Répartir selon le volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by pieces</source>
      <translation>Répartir selon les colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>It is the weight of each piece</source>
      <translation>C’est le poids de chaque colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The other weights are missing</source>
      <translation>Les autres poids manquent</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>One weight stands for several lines. How is it shared among them? Rows: {rows}.</source>
      <translation>Un poids vaut pour plusieurs lignes. Comment le répartir ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The weights in {column} suit one package in each row.</source>
      <translation>Les poids de {column} correspondent à un colis par ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>{column} and {other} give different weights. Which is right? Rows: {rows}.</source>
      <translation>{column} et {other} donnent des poids différents. Lequel est juste ? Lignes : {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Les unités contenues manquent : le colis n’a donc pas de poids. Saisissez-les.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>Le modèle de véhicule « {name} » n’existe pas. Choisissez parmi {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>Aucune grille tarifaire n’a été trouvée. Copiez une colonne de poids avec ses colonnes de prix.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} n’est pas un poids. Donnez à chaque prix le poids jusqu’auquel il s’applique.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} ne dépasse pas le poids précédent. Triez les poids.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Ligne {row}, colonne {column} : {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file} : s’étend jusqu’à la cellule {cell}, au-delà de la limite de {cells} cellules ou {rows} lignes. Supprimez les cellules isolées ou copiez les lignes de commande dans un nouveau fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>L’encodage « {name} » n’existe pas. Choisissez parmi {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, ligne {line} : n’est pas du texte {encoding}, ou est tronqué. Choisissez le bon encodage ou enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>cellule {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>row {row}</source>
      <translation>ligne {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>column {column}</source>
      <translation>colonne {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>feuille « {name} »</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, ligne {line} : contient un caractère NUL. Supprimez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file} : n’est ni un classeur ni un tableau en texte brut. Ouvrez-le dans un tableur et enregistrez-le en .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file} : dépasse la limite de {size} Mo d’un fichier de commandes. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file} : est tronqué, endommagé, protégé par mot de passe ou n’est pas un classeur. Ouvrez-le dans un tableur et enregistrez-le en .xlsx sans mot de passe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file} : dépasse la limite de {size} Mo une fois décompressé. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file} : dépasse la limite de {count} feuilles. Scindez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, ligne {row} : un guillemet n’est pas fermé, ou le fichier est tronqué. Corrigez la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder} : création impossible ({why}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/leaf_cells.py" />
      <source>{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.</source>
      <translation>{cell} ne contient pas de paires. Écrivez-les ainsi : 6.1 / food; 3 / 5.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Poids ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Article</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Description</source>
      <translation>Désignation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Customer</source>
      <translation>Client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>No.</source>
      <translation>N°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Depuis l’avant ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Depuis la gauche ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Depuis le sol ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>En long ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>En travers ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>En hauteur ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Volume ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Résumé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Expédié dans</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Règles enfreintes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Où</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problème</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cautions</source>
      <translation>Mises en garde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Liste de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Palettes montées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Cartons préparés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Numéro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>En groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carrier</source>
      <translation>Transporteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>Non expédié</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Groupage pour {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Cartons en messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palette {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Cette feuille n’est pas lue, car elle n’est pas présentée comme dans le formulaire.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Le paramètre « {name} » manque. Ajoutez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} n’est pas une règle. Choisissez parmi : {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>Il manque « {name} » pour {entry}. Ajoutez cette valeur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Ce classeur provient d’un LoadPlanner plus récent. Mettez LoadPlanner à jour pour l’ouvrir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Cette feuille n’est pas lue, car elle n’a pas de colonne « {name} ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>La colonne {name} n’est pas lue. Le formulaire montre les en-têtes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} n’a pas d’unité. Ajoutez-en une à son en-tête.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Order</source>
      <translation>Commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Article</source>
      <translation>Article</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Pieces ordered</source>
      <translation>Colis commandés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Net weight</source>
      <translation>Poids net</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Gross weight</source>
      <translation>Poids brut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Packing list</source>
      <translation>Liste de colisage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>VGM worksheet</source>
      <translation>Feuille de calcul VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Courier</source>
      <translation>Messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Shipments</source>
      <translation>Expéditions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Plate or container no.</source>
      <translation>Immat. ou n° de conteneur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Seal no.</source>
      <translation>N° de scellé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>La référence de l’article. Elle peut figurer sur plusieurs lignes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Un nom de la feuille « Customers ». Laissez vide s’il n’y a qu’un client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>D’un colis, emballage compris. Laissez les dimensions vides pour un article de la base articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Si vous remplissez cette feuille, indiquez tous les clients cités dans les commandes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Pour chaque tranche supplémentaire, ajoutez une ligne avec le même client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Choisissez un modèle et laissez ses dimensions vides, ou saisissez un nom et les dimensions intérieures.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Pour un véhicule. Pour une liaison, ajoutez une colonne telle que « Cost 40HC » à la feuille « Customers ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Choisissez un modèle et laissez ses dimensions vides, ou décrivez la palette vide.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Un carton de messagerie. Donnez-lui une ligne par tranche de son tarif.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Remplissez la feuille « Orders » : une ligne par article, avec ses dimensions et le poids d’un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>Les autres feuilles peuvent rester vides. Les véhicules peuvent aussi être choisis dans LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Pointez un en-tête pour voir sa note. Vous pouvez supprimer les colonnes inutiles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Pour utiliser une autre unité, changez-la dans l’en-tête : mm, cm, m, in ou ft, et g, kg, t ou lb.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>Ce formulaire est facultatif. LoadPlanner lit la plupart des listes de colisage telles quelles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Help</source>
      <translation>Aide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>Comment remplir ce classeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>A short name that no other row has.</source>
      <translation>Un nom court qu’aucune autre ligne ne porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} needs the customer's postcode.</source>
      <translation>{carrier} a besoin du code postal du client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {postcode}.</source>
      <translation>{carrier} n'a pas de prix pour {postcode}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece heavier than {limit}.</source>
      <translation>{carrier} ne prend ni palette ni colis de plus de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece higher than {limit}.</source>
      <translation>{carrier} ne prend ni palette ni colis de plus de {limit} de haut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {count} pallets or pieces.</source>
      <translation>{carrier} n'a pas de prix pour {count} palettes ou colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {weight}.</source>
      <translation>{carrier} n'a pas de prix pour {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Up to</source>
      <translation>Jusqu’à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Price</source>
      <translation>Prix</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Postcodes</source>
      <translation>Codes postaux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by pallets</source>
      <translation>Prix par palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by weight</source>
      <translation>Prix par poids</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Rate card</source>
      <translation>Grille tarifaire</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Surcharge</source>
      <translation>Surcharge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to the price in the table, as for fuel.</source>
      <translation>S'ajoute au prix de la grille, comme pour le gazole.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Fee</source>
      <translation>Frais fixes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to each consignment, after the surcharge.</source>
      <translation>S'ajoutent à chaque envoi, après la surcharge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Heaviest pallet</source>
      <translation>Palette la plus lourde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Empty means no limit.</source>
      <translation>Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Highest pallet</source>
      <translation>Haut. max. palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Deck included.</source>
      <translation>Palette comprise.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>Le poids maximal de la tranche. Celui de la dernière est la limite du carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Base price</source>
      <translation>Prix de base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>Le prix est le prix de base plus le taux appliqué au poids total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Rate</source>
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Tariff</source>
      <translation>Tarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>Tranches de poids. La dernière est la limite de poids du carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Courier zone</source>
      <translation>Zone messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Un carton sans zone sert à tous les clients.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Empty weight</source>
      <translation>Poids à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Volumetric divisor</source>
      <translation>Diviseur volumétrique</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Par exemple 5000 ou 139.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Divisor unit</source>
      <translation>Unité du diviseur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Must go by</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Laissez vide pour que le planificateur choisisse le mode le moins cher.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Way of shipping</source>
      <translation>Mode d’expédition</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>L’arrêt 1 est déchargé en premier. Des clients peuvent partager un arrêt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>La zone de messagerie. Elle sélectionne les cartons de cette zone.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Customers share a vehicle only on the same route.</source>
      <translation>Les clients ne partagent un véhicule que sur la même tournée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Carriers price by it.</source>
      <translation>Les transporteurs fixent leur prix d’après lui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.</source>
      <translation>Un numéro de conteneur compte quatre lettres, la dernière étant un U, et sept chiffres, comme CSQU 305438 3.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>The container number is mistyped: its check digit would be {digit}.</source>
      <translation>Le numéro de conteneur est mal saisi : son chiffre de contrôle serait {digit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container, as on its door</source>
      <translation>Tare du conteneur, selon sa porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare, typical for the type: read the door</source>
      <translation>Tare typique du type : à lire sur la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container: read the door</source>
      <translation>Tare du conteneur : à lire sur la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Goods with their packaging</source>
      <translation>Marchandise avec son emballage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Pallets</source>
      <translation>Palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Dunnage and securing material</source>
      <translation>Fardage et matériel d’arrimage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Gross mass</source>
      <translation>Masse brute</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Article number</source>
      <translation>Référence</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of one piece.</source>
      <translation>D’un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>Le poids brut d’un colis, et non de toute la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Weight of a piece</source>
      <translation>Poids d’un colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>Les cartons, caisses ou palettes à charger, et non les unités qu’ils contiennent.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A new name is added to the customers.</source>
      <translation>Un nouveau nom est ajouté aux clients.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Seulement pour les articles de messagerie sans dimensions, ou si le groupage facture un autre volume que celui des dimensions.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Volume of a piece</source>
      <translation>Volume d’un colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Sides that may be vertical</source>
      <translation>Côtés pouvant être verticaux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Les côtés qui peuvent être verticaux. Vide signifie la hauteur : ne pas renverser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May be tipped.</source>
      <translation>Peut être basculé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Length up</source>
      <translation>Sur le bout</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand on its end.</source>
      <translation>Le colis peut être dressé sur son extrémité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Width up</source>
      <translation>Sur le côté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may lie on its side.</source>
      <translation>Le colis peut être couché sur le côté.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Upright</source>
      <translation>À l’endroit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>Le colis peut être posé tel qu’il est mesuré.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May turn</source>
      <translation>Pivotable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Sinon, il reste dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stackable</source>
      <translation>Gerbable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Sinon, rien ne repose dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nothing on top.</source>
      <translation>Rien dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Bears</source>
      <translation>Supporte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>Le poids maximal pouvant reposer sur un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {weight} on top.</source>
      <translation>Au plus {weight} dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Le nombre maximal de colis dans une pile. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {value} high.</source>
      <translation>Au plus {value} niveaux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On the floor only.</source>
      <translation>Au sol seulement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Priority</source>
      <translation>Priorité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Si tout ne rentre pas, les nombres les plus élevés partent en premier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>Les lignes d’un groupe partent en entier ou pas du tout.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group kept together</source>
      <translation>Groupe indissociable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On pallet</source>
      <translation>Sur palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>Le type de palette sur lequel il est d’abord monté.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet type</source>
      <translation>Type de palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Parcel</source>
      <translation>Petit colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It may go by courier carton.</source>
      <translation>Il peut partir en carton de messagerie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May go by courier</source>
      <translation>Messagerie autorisée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only fragile pieces rest on it.</source>
      <translation>Seuls des colis fragiles reposent dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Fragile.</source>
      <translation>Fragile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack code</source>
      <translation>Code de gerbage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It is stacked only with pieces that have the same code.</source>
      <translation>Il n’est gerbé qu’avec des colis du même code.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack only with code {value}.</source>
      <translation>Gerber seulement avec le code {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nests by</source>
      <translation>Emboîtement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How far it sinks into the piece below. Both need the same stack code.</source>
      <translation>De combien il s’enfonce dans le colis du dessous. Les deux doivent avoir le même code de gerbage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces nest.</source>
      <translation>Les colis s’emboîtent.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A cylinder's length and width are its diameter, and its height is its axis.</source>
      <translation>La longueur et la largeur d’un cylindre sont son diamètre, et sa hauteur est son axe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Box</source>
      <translation>Pavé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cylinder</source>
      <translation>Cylindre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Classes</source>
      <translation>Classes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Such as 6.1 or food. The rules say which classes are kept apart.</source>
      <translation>Par exemple 6.1 ou food. Les règles disent quelles classes sont séparées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Class {value}.</source>
      <translation>Classe {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Set</source>
      <translation>Ensemble</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Each vehicle takes the lines of one set in whole sets.</source>
      <translation>Chaque véhicule prend les lignes d’un ensemble par ensembles complets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Part of set {value}.</source>
      <translation>Fait partie de l’ensemble {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces per set</source>
      <translation>Colis par ensemble</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cases per layer</source>
      <translation>Cartons par couche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of the stock pallet. Whole stock pallets go as they are.</source>
      <translation>De la palette de stock. Les palettes de stock complètes partent telles quelles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Layers per pallet</source>
      <translation>Couches par palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Load first or last</source>
      <translation>Charger en premier ou en dernier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>First is at the front wall, and last is at the door.</source>
      <translation>En premier, c’est contre la paroi avant ; en dernier, à la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It takes only the room that the other lines leave.</source>
      <translation>Elle ne prend que la place laissée par les autres lignes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet may carry another</source>
      <translation>Palette gerbable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on its pallet, though cases may stand on it.</source>
      <translation>Sinon, rien ne repose sur sa palette, même si des cartons peuvent être posés dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pick location</source>
      <translation>Emplacement de prélèvement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Order number</source>
      <translation>Numéro de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Remark</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Other columns</source>
      <translation>Autres colonnes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The other cells of the order row.</source>
      <translation>Les autres cellules de la ligne de commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance lengthwise</source>
      <translation>Équilibre en long</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>L’écart admis entre le centre de gravité et le milieu, par exemple 5 %.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance sideways</source>
      <translation>Équilibre en travers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap between pieces</source>
      <translation>Jeu entre colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Espace libre entre colis côte à côte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap to the walls</source>
      <translation>Jeu aux parois</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap under the roof</source>
      <translation>Jeu sous le toit</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support</source>
      <translation>Appui minimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>La part de la base d’un colis qui doit être en appui, par exemple 80 %.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Unloading</source>
      <translation>Déchargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Accessible : rien d’un arrêt ultérieur ne gêne. Par zones : un client derrière l’autre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Any order</source>
      <translation>Ordre libre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable</source>
      <translation>Accessible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>In zones</source>
      <translation>Par zones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most customers per vehicle</source>
      <translation>Clients max. par véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Share only whole orders</source>
      <translation>Partage si commande entière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Un client qui partage un véhicule y a toutes ses marchandises expédiées par véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One way per customer</source>
      <translation>Un seul mode par client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Chaque client est livré entièrement par véhicule, entièrement en groupage ou entièrement en messagerie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Flat top to stack pallets</source>
      <translation>Dessus plan pour gerber</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Une palette montée n’en porte une autre que si son dessus couvre cette part du plateau.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Mixed pallets</source>
      <translation>Palettes mixtes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Une palette peut porter plusieurs lignes d’un client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Kept apart</source>
      <translation>À séparer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pairs of classes that never share a vehicle, a pallet or a carton.</source>
      <translation>Paires de classes qui ne partagent jamais un véhicule, une palette ou un carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reach</source>
      <translation>Portée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far a loader reaches over what is already loaded.</source>
      <translation>Jusqu’où un chargeur atteint par-dessus ce qui est déjà chargé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Room under the door header</source>
      <translation>Place derrière le linteau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece that ends higher than the door needs room inside to be lifted.</source>
      <translation>Un colis qui finit plus haut que la porte a besoin de place à l’intérieur pour être levé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No heavy on light</source>
      <translation>Pas de lourd sur du léger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No piece rests on a much lighter one, unless that has a stated strength.</source>
      <translation>Aucun colis ne repose sur un autre bien plus léger, sauf si sa résistance est indiquée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Assumed strength</source>
      <translation>Résistance supposée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece with no stated strength bears a column of its own kind this high.</source>
      <translation>Un colis sans résistance indiquée porte une colonne de ses semblables de cette hauteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Axles at each stop</source>
      <translation>Essieux à chaque arrêt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The axle limits also hold after each stop's goods are gone.</source>
      <translation>Les limites par essieu valent aussi après le déchargement de chaque arrêt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most lines open</source>
      <translation>Lignes ouvertes au plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How many order lines may be begun and not finished at one time.</source>
      <translation>Combien de lignes de commande peuvent être entamées et non terminées à la fois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support on a pallet</source>
      <translation>Appui minimal sur palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Counts as level</source>
      <translation>Compte comme de niveau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A top this far below a piece still carries it.</source>
      <translation>Un dessus situé à cette distance sous un colis le porte encore.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pallet balance</source>
      <translation>Équilibre de la palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Job reference</source>
      <translation>Référence du projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>It is printed on the load sheets.</source>
      <translation>Elle est imprimée sur les fiches de chargement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Goal</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Tout expédier au moindre coût, ou remplir les véhicules disponibles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Lowest cost</source>
      <translation>Moindre coût</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Fullest load</source>
      <translation>Remplissage maximal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>From weight</source>
      <translation>À partir de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by volume</source>
      <translation>Groupage au volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Tout tarif de groupage ouvre le groupage à ce client. Le montant le plus élevé s’applique.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by weight</source>
      <translation>Groupage au poids</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>Le transporteur facture le plus élevé de ses tarifs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL minimum</source>
      <translation>Minimum groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by loading metre</source>
      <translation>Groupage au mètre plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by pallet space</source>
      <translation>Groupage à l’emplacement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space length</source>
      <translation>Long. emplacement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space width</source>
      <translation>Larg. emplacement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Carrier stacks up to</source>
      <translation>Gerbage transporteur jusqu’à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL weight breaks</source>
      <translation>Tranches de poids groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Deck height</source>
      <translation>Hauteur à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Own weight</source>
      <translation>Tare</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Built up to</source>
      <translation>Montée jusqu’à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The built pallet, deck included.</source>
      <translation>La palette montée, support compris.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Payload</source>
      <translation>Charge utile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>Le poids maximal des cartons.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Overhang</source>
      <translation>Débord</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>How far boxes may reach beyond each edge.</source>
      <translation>De combien les cartons peuvent dépasser de chaque bord.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Forks enter</source>
      <translation>Entrée des fourches</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>That side faces the door of a vehicle that is loaded from the rear.</source>
      <translation>Ce côté fait face à la porte d’un véhicule chargé par l’arrière.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Any side</source>
      <translation>Tous les côtés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Short sides</source>
      <translation>Petits côtés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Long sides</source>
      <translation>Grands côtés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Container or truck number</source>
      <translation>Numéro du conteneur ou du camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Seal</source>
      <translation>Scellé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Dunnage</source>
      <translation>Fardage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>The weight of the securing material.</source>
      <translation>Le poids du matériel d’arrimage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Tare</source>
      <translation>Tare</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>As marked on this container.</source>
      <translation>Telle qu’inscrite sur ce conteneur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Lengths in</source>
      <translation>Longueurs en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Weights in</source>
      <translation>Poids en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Volumes in</source>
      <translation>Volumes en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>On no route, and so in a vehicle of their own: {customers}</source>
      <translation>Sans tournée, donc dans un véhicule dédié : {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>No routes are given, so up to {count} customers share a vehicle however far apart they are.</source>
      <translation>Aucune tournée n'est indiquée : jusqu'à {count} clients partagent un véhicule, quelle que soit leur distance.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table.</source>
      <translation>C’est une aide, qui ne certifie rien. La rubrique d’une matière dans le code des marchandises dangereuses prime sur le tableau.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Dangerous goods at sea</source>
      <translation>Marchandises dangereuses en mer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Toxic apart from food</source>
      <translation>Toxiques séparés des denrées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Camion imposé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Groupage imposé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Messagerie imposée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Facturé au volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Facturé au poids</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Facturé au mètre plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Facturé à l’emplacement palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Minimum de perception</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Camion dédié</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Camions dédiés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Camion partagé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Une partie de ses marchandises n’est pas expédiée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price} ; le camion le moins cher coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price} ; un camion dédié coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price} ; le groupage coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price} ; la messagerie coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; {carrier} would be {other}.</source>
      <translation>{way} {price} ; {carrier} coûterait {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, mode imposé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price} ; aucun autre mode n’a été trouvé pour toutes ses marchandises.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Tout en groupage coûterait {all}, soit {sum} de moins que ce plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Ce plan coûte autant que de tout envoyer en groupage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Tout en groupage coûterait {all}. Ce plan économise {sum}, soit {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palette {name} : {lines}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>zone {name}</source>
      <translation>zone {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>{count} cases of {item} do not fit on one layer of {pallet}.</source>
      <translation>{count} cartons de {item} ne tiennent pas sur une couche de {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too high for {pallet}.</source>
      <translation>La palette de stock de {item} est trop haute de {amount} pour {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too heavy for {pallet}.</source>
      <translation>La palette de stock de {item} est trop lourde de {amount} pour {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} ne doit pas dépasser 10 km.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} ne doit pas dépasser un million de tonnes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} ne doit pas dépasser un milliard.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} ne doit pas dépasser mille milliards.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} ne doit pas dépasser 1 : écrivez 0.8 pour 80 %.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} ne doit pas dépasser un kilomètre cube.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} dépasse ce qui est admis pour un taux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>entry {number}</source>
      <translation>entrée {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>{quantity} donne {pieces} colis au total. Un projet en contient au plus {most} : corrigez la quantité ou scindez la commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} doit dépasser 0.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} ne doit pas être en dessous de 0.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The value</source>
      <translation>La valeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>« {name} » ne figure pas dans ce projet. Ajoutez-le ou corrigez le nom.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Indiquez ici un article ou une palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name an item here.</source>
      <translation>Indiquez ici un article.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>Le code est vide. Donnez-lui un nom.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>Le code est utilisé deux fois. Donnez à chaque entrée le sien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Une dimension manque. Indiquez longueur, largeur et hauteur ; seuls les articles de messagerie peuvent n’avoir qu’un volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Indiquez au moins un côté pouvant être vertical.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A cylinder's length and width are both its diameter. Make them equal.</source>
      <translation>La longueur et la largeur d’un cylindre sont son diamètre. Rendez-les égales.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A piece must sink in by less than its height.</source>
      <translation>Un colis doit s’emboîter de moins que sa hauteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>« {name} » ne figure pas parmi les clients. Ajoutez-le ou corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>« {name} » ne figure pas parmi les palettes. Ajoutez-le ou corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>« {name} » ne figure pas parmi les véhicules. Corrigez-le.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>L’essieu arrière doit se trouver derrière l’essieu avant ou le pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>L’essieu moteur doit se trouver derrière l’essieu directeur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axles must lie within their sliding range, and that behind the kingpin.</source>
      <translation>Les essieux arrière doivent se trouver dans leur plage de réglage, et celle-ci derrière le pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Indiquez au moins une tranche, par poids croissant.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Indiquez à la fois longueur, largeur et hauteur, ou aucune des trois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door width</source>
      <translation>Largeur porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Vide signifie que tout l’arrière s’ouvre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door height</source>
      <translation>Hauteur porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places across</source>
      <translation>Empl. en travers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Divise le plancher en emplacements égaux, avec une pile sur chacun.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places along</source>
      <translation>Empl. en long</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor steer axle at</source>
      <translation>Essieu directeur du tracteur à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>Depuis la paroi avant ; négatif s’il est devant.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor drive axle at</source>
      <translation>Essieu moteur du tracteur à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall.</source>
      <translation>Depuis la paroi avant.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle limit</source>
      <translation>Limite essieu directeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle limit</source>
      <translation>Limite essieu moteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle when empty</source>
      <translation>Essieu directeur à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle when empty</source>
      <translation>Essieu moteur à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Least on drive axle</source>
      <translation>Min. sur essieu moteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Of the gross weight.</source>
      <translation>Part du poids total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide from</source>
      <translation>Tandem réglable de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide to</source>
      <translation>Tandem réglable jusqu’à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandem hole spacing</source>
      <translation>Pas des trous du tandem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front axle or kingpin at</source>
      <translation>Essieu avant ou pivot à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear axles at</source>
      <translation>Essieux arrière à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front limit</source>
      <translation>Limite avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear limit</source>
      <translation>Limite arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front when empty</source>
      <translation>Avant à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear when empty</source>
      <translation>Arrière à vide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Axle safety margin</source>
      <translation>Marge de sécurité par essieu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>This share of every axle limit is kept free.</source>
      <translation>Cette part de chaque limite par essieu reste libre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Balance only above</source>
      <translation>Équilibre seulement au-delà de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Lighter goods need not be balanced.</source>
      <translation>Des marchandises plus légères n’ont pas à être équilibrées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Open top up to</source>
      <translation>Toit ouvert jusqu’à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>It is loaded by crane, up to this height above the floor.</source>
      <translation>Il est chargé à la grue, jusqu’à cette hauteur au-dessus du plancher.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Depuis l’avant × depuis la gauche × depuis le sol. Une ligne par obstacle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From front</source>
      <translation>De l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From left</source>
      <translation>De la gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From floor</source>
      <translation>Du sol</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Size</source>
      <translation>Dimensions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>Le poids maximal des marchandises. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Pour un véhicule, sauf si un client a un prix pour la liaison.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Available</source>
      <translation>Disponibles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Le nombre disponible. Vide signifie sans limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Example price</source>
      <translation>Prix d’exemple</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>Le prix provient d’un modèle et n’est pas un devis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Obstacles</source>
      <translation>Obstacles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Passages de roue, groupe frigorifique, etc.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Kind</source>
      <translation>Genre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Truck</source>
      <translation>Camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Sea container</source>
      <translation>Conteneur maritime</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Road limit</source>
      <translation>Limite routière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh on today's road, if that is less than the payload.</source>
      <translation>Le poids maximal des marchandises sur la route du jour, s’il est inférieur à la charge utile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Price per further drop</source>
      <translation>Prix par livraison en plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For each customer after the first.</source>
      <translation>Pour chaque client après le premier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Opens at the sides</source>
      <translation>S’ouvre sur les côtés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Both long sides open, as on a curtainsider.</source>
      <translation>Les deux grands côtés s’ouvrent, comme sur une semi à rideaux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Floor load limit</source>
      <translation>Charge linéaire maximale</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most weight per length of floor, averaged over any 2 m.</source>
      <translation>Le poids maximal par longueur de plancher, en moyenne sur 2 m quelconques.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Front axle</source>
      <translation>Essieu avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Rear axle</source>
      <translation>Essieu arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Steer axle</source>
      <translation>Essieu directeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Drive axle</source>
      <translation>Essieu moteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Kingpin</source>
      <translation>Pivot d’attelage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>Les cartons de messagerie sont planifiés pour l’objectif « cost », or ce projet a l’objectif « fill ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>ne part qu’avec {item}, qui ne peut pas partir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>non marqué comme article de messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>aucun carton n’a de tarif pour la zone {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>son client n’a pas de zone, et chaque carton en a une</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>le projet n’a aucun carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>plus grand que tous les cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>trop lourd pour tous les cartons assez grands</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>chaque carton qui peut le contenir a un poids volumétrique supérieur à la limite de son tarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/finishing.py" />
      <source>a filler takes only the room that is left</source>
      <translation>un article de complément ne prend que la place restante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>aucun mode d’expédition valable n’a été trouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>aucun véhicule disponible n’a de place pour lui selon les règles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>no carrier has a price for so much</source>
      <translation>aucun transporteur n’a de prix pour une telle quantité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>ne peut pas partir par le même mode que les autres marchandises de son client, comme l’exigent les règles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>no carrier takes it, and no vehicle</source>
      <translation>aucun transporteur ni aucun véhicule ne le prend</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>ne rentre dans aucun véhicule disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>groupage imposé, mais son client n’a pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>messagerie imposée, mais elle ne peut pas le prendre : {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>véhicule imposé, mais il ne rentre dans aucun véhicule disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>ne rentre dans aucun véhicule, n’a pas de tarif de groupage et ne peut pas partir en messagerie : {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>ne rentre dans aucun véhicule disponible, et son client n’a pas de tarif de groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it is part of no whole set</source>
      <translation>il ne fait partie d’aucun ensemble complet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>une partie de son groupe ne peut pas être palettisée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>déborderait de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>plus lourd que la charge utile de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>dépasse la hauteur limite de la palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>reporté pour économiser un camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>le planificateur est encore en cours de démarrage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/che.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>La méthode che exige l’objectif « cost » et des marchandises en vrac qui rentrent, sans groupes, modes imposés ni share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Cette méthode ne planifie que des cartons de messagerie, or le projet a aussi des véhicules ou des tarifs de groupage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Cette méthode ne planifie que des cartons de messagerie, or un autre mode est imposé pour certaines marchandises.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Cette méthode accepte un type de carton par client, or le projet en propose plusieurs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Cette méthode compte les marchandises au poids et au volume et ne peut pas respecter les dimensions d’un carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Cette méthode accepte au plus {count} colis par client.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>La méthode « {name} » n’existe pas. Choisissez parmi {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Cette méthode ne planifie que des véhicules : ni groupage, ni messagerie, ni règle de partage d’un véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Cette méthode exige un seul type de véhicule, à emplacements fixes, et l’objectif du moindre coût.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>no vehicle is left for it</source>
      <translation>il ne reste plus de véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Cette méthode remplit un seul véhicule. Réglez l’objectif sur « fill », avec un seul véhicule disponible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Cette méthode ne charge que des colis en vrac. Elle ne monte pas de palettes et n’utilise ni groupage ni messagerie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Cette méthode accepte au plus {most} colis. Omettez --method.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>no room was found for it</source>
      <translation>aucune place trouvée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the model found no truck for it in time</source>
      <translation>le modèle ne lui a pas trouvé de camion à temps</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the goal fill</source>
      <translation>l’objectif « fill »</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a job with no vehicles</source>
      <translation>un projet sans véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>goods that can be stacked</source>
      <translation>des marchandises gerbables</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>carriers, routes and charges for stops</source>
      <translation>les transporteurs, les tournées et les frais par arrêt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>building pallets</source>
      <translation>la palettisation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>courier cartons</source>
      <translation>des cartons de messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>pins and groups</source>
      <translation>des modes imposés et des groupes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>axles and balance</source>
      <translation>les essieux et l’équilibre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>fixed places and obstacles</source>
      <translation>des emplacements fixes et des obstacles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>un client réparti entre groupage et camions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Cette méthode ne peut pas planifier ceci : {features}. Utilisez la méthode par défaut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>son groupe part en entier ou pas du tout, et une partie ne peut pas partir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>son groupe part en entier ou pas du tout, et ne rentre pas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/loading.py" />
      <source>another part of its set cannot go</source>
      <translation>une autre partie de son ensemble ne peut pas partir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>it is part of no whole set that fits; sets on pallets go all in one vehicle</source>
      <translation>il ne fait partie d’aucun ensemble complet qui tienne ; les ensembles sur palettes partent tous dans un seul véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>aucune place ne respecte les charges par essieu et l’équilibre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>the obstacles leave no room for it</source>
      <translation>les obstacles ne lui laissent pas de place</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has two classes that must be kept apart</source>
      <translation>il a deux classes qui doivent rester séparées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>n’a pas de dimensions et ne peut donc pas être placé dans un véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>aucun véhicule adapté n’est disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every floor, even on bearers</source>
      <translation>trop lourd pour tous les planchers, même sur des madriers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>trop lourd pour tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every door</source>
      <translation>trop grand pour toutes les portes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>trop grand pour un emplacement palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>trop grand pour tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/single.py" />
      <source>there is no room left for it</source>
      <translation>il ne reste plus de place</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} est trop haut de {amount} pour la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} est trop large de {amount} pour la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} dépasse de {amount} de son emplacement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} partage un emplacement avec {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} est en vrac mais doit être sur une palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>Le plan compte {counted} × {item}, mais la commande en a {ordered}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>{count} palettes s’appellent {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>La palette {name} est montée, mais ni expédiée ni laissée à quai.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>La palette {name} figure {count} fois dans le plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>Le plan utilise {used} × {name}, pour une disponibilité de {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>Le groupe {group} part en entier ou pas du tout, mais laisse à quai {left} de ses {ordered} colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>Ses marchandises dépassent de {excess}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Il est vide.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Il contient des marchandises pour {count} clients.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} ne peut pas partir en messagerie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>Il mentionne {item} mais n’en contient pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>Il est prévu pour la zone {zone}, qui n’est pas celle de {customer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>Il est prévu pour la zone {zone}, et ses marchandises n’ont pas de zone.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>Ses marchandises occupent {excess} de plus que ses {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>Son poids volumétrique dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Il dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>Il n’a pas de place pour {count} × {item}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Il montre plus de {item} qu’il n’en mentionne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>Up to {count} order lines stand open at the door at once.</source>
      <translation>Jusqu’à {count} lignes de commande sont ouvertes à la fois à la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>More like this: {count}.</source>
      <translation>Autres cas semblables : {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/check.py" />
      <source>Carton {number}</source>
      <translation>Carton {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>Le plan n’indique aucun coût, mais totalise {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>Le plan indique un coût de {stated}, mais totalise {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>Le plan est meilleur que ce qu’il indique comme le meilleur possible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>Le plan est dit optimal mais n’atteint pas sa borne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi avant ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi gauche ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} est à {gap} de la porte ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} est à {gap} de la paroi droite ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} est à {gap} du toit ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} et {other} sont à {gap} l’un de l’autre ; il faut {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} porte {excess} de plus que sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than the {limit} that it is assumed to bear.</source>
      <translation>{piece} porte {excess} de plus que les {limit} qu’on lui suppose.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>La pile qui a pour base {piece} compte {count} couches, et la limite est de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>{customer} is on no route, and so shares no vehicle.</source>
      <translation>{customer} n’est sur aucune tournée et ne partage donc aucun véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for more than one route: {routes}.</source>
      <translation>Il transporte des marchandises de plusieurs tournées : {routes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Il transporte des marchandises pour {count} clients, et la limite est de {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/heavy_on_light.py" />
      <source>{piece} weighs {heavy} and rests on {other}, which weighs {light}.</source>
      <translation>{piece} pèse {heavy} et repose sur {other}, qui pèse {light}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/line_load.py" />
      <source>The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.</source>
      <translation>Le plancher porte {load} de {start} à {end}, mais n’admet que {limit}. Répartissez les marchandises lourdes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>Le véhicule est imposé pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>Le groupage est imposé pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>La messagerie est imposée pour {line}, qui part pourtant autrement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} doit avoir un seul mode d’expédition, mais en a {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} part en vrac en groupage, mais doit être sur une palette {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} n’a pas de tarif de groupage, mais une partie de ses marchandises part en groupage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} partage ce véhicule, mais ses marchandises sont réparties sur {count} véhicules.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>Elle ne porte aucun carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} ne doit pas être sur une palette de type {type}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Elle mélange les marchandises de {count} clients.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Elle mélange {count} lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>Its centre of gravity is {excess} too far from the middle.</source>
      <translation>Son centre de gravité est {excess} trop loin du milieu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} n’a pas de dimensions et ne peut donc pas être placé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} est placé en {placed} mais mesure {size}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} est pivoté, mais doit rester dans le sens de la longueur du véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} repose sur une face non autorisée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} must be turned, as forks cannot enter the side that faces the door.</source>
      <translation>{piece} doit être tourné, car les fourches n’entrent pas du côté de la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and stands in the way.</source>
      <translation>{piece} ne peut pas atteindre sa place, car {other} est chargé avant et barre le passage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and lies above.</source>
      <translation>{piece} ne peut pas atteindre sa place, car {other} est chargé avant et le surplombe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.</source>
      <translation>{piece} est hors de portée : ce qui est chargé avant tient le chargeur à plus de {reach}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} ends higher than the door, and is {amount} too near it to be lifted into place.</source>
      <translation>{piece} finit plus haut que la porte et en est {amount} trop près pour être levé à sa place.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/remarks.py" />
      <source>The goods stand {amount} above the top. Book it as over-height.</source>
      <translation>Les marchandises dépassent de {amount} en hauteur. Réservez en hors gabarit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} dépasse la paroi avant de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} dépasse la paroi gauche de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} s’enfonce de {amount} dans le plancher.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} dépasse la porte de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} dépasse la paroi droite de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} dépasse le toit de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} déborde de la palette de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount} more than it may.</source>
      <translation>{piece} déborde de la palette de {amount} de plus que permis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} s’enfonce de {amount} dans le plateau.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} dépasse la hauteur limite de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} chevauche {other} de {depth}, et {more} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} chevauche {other} de {depth}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} empiète de {amount} sur {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} empiète de {amount} sur un obstacle fixe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/segregation.py" />
      <source>It holds {goods} ({first}) and {other} ({second}), which must be kept apart.</source>
      <translation>Contient {goods} ({first}) et {other} ({second}), qui doivent être séparés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/sets.py" />
      <source>Set {name} is not whole. It lacks {pieces}.</source>
      <translation>L’ensemble {name} est incomplet. Il manque {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} repose sur {other}, qui n’est pas gerbable.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is fragile.</source>
      <translation>{piece} repose sur {other}, qui est fragile.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which has another stack code.</source>
      <translation>{piece} repose sur {other}, qui a un autre code de gerbage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is round and lies on its side.</source>
      <translation>{piece} repose sur {other}, qui est rond et couché.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} is placed as nested, but does not sit squarely in a piece of its kind.</source>
      <translation>{piece} est placé comme emboîté, mais n’est pas d’aplomb dans un colis de son type.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stock.py" />
      <source>A stock pallet of {item} is broken down: {whole} go whole, and {most} could.</source>
      <translation>Une palette de stock de {item} est défaite : {whole} partent entières, et {most} le pourraient.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>le colis {number} (palette {name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>le colis {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} lies neither on something flat nor in a groove.</source>
      <translation>{piece} ne repose ni à plat ni dans un creux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} est chargé avant {other}, sur lequel il repose.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} doit reposer au sol, et non à {height} de haut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} ne repose sur rien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} repose sur {share} de sa base ; il faut {needed}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece} pour l’arrêt {later} surplombe {other} pour l’arrêt {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece} pour l’arrêt {later} empêche de sortir {other} pour l’arrêt {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.</source>
      <translation>{piece} pour l’arrêt {stop} est enfermé par des arrêts suivants, à l’arrière et des deux côtés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>no customer</source>
      <translation>aucun client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>Les marchandises pour {first} et {second} sortent de leurs zones de {amount}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu avant dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu arrière dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu directeur dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>L’essieu moteur dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>Le pivot d’attelage dépasse de {excess} sa limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>Le centre de gravité est {excess} trop près de la paroi avant.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>Le centre de gravité est {excess} trop près de la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>Le centre de gravité est {excess} trop à gauche.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>Le centre de gravité est {excess} trop à droite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>Les marchandises dépassent de {excess} la charge utile de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} road limit.</source>
      <translation>Les marchandises dépassent de {excess} la limite routière de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>That is on the way to stop {stop}, with the earlier stops' goods gone.</source>
      <translation>C’est sur le trajet vers l’arrêt {stop}, sans les marchandises des arrêts précédents.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Il manque {lack} à l’essieu moteur sur les {least} nécessaires à l’adhérence.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road; any sea for containers</source>
      <translation>Route ; toute mer pour les conteneurs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road</source>
      <translation>Route</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area A (Baltic)</source>
      <translation>Route et zone maritime A (Baltique)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area B (North Sea, Mediterranean)</source>
      <translation>Route et zone maritime B (mer du Nord, Méditerranée)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area C (any sea)</source>
      <translation>Route et zone maritime C (toute mer)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and rail</source>
      <translation>Route et rail</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road in the United States</source>
      <translation>Route aux États-Unis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the front wall</source>
      <translation>Caler ou arrimer la face vers la paroi avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the door</source>
      <translation>Caler ou arrimer la face vers la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the left wall</source>
      <translation>Caler ou arrimer la face vers la paroi gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the right wall</source>
      <translation>Caler ou arrimer la face vers la paroi droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can fall unless it is held</source>
      <translation>Peut tomber s’il n’est pas retenu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can tip unless it is held</source>
      <translation>Peut basculer s’il n’est pas retenu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fill the void of {size}</source>
      <translation>Combler le vide de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fix chocks against rolling</source>
      <translation>Fixer des cales contre le roulement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Lay bearers {length} long along the floor</source>
      <translation>Poser des longerons de {length} dans la longueur du plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Labels</source>
      <translation>Étiquettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>Page {page} sur {pages}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>Certains caractères s’impriment en cases vides, car aucune police de cet ordinateur ne les contient. Installez une police pour cette écriture, par exemple Noto Sans CJK pour le chinois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Ce chargement enfreint une règle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Chargé par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Checked by</source>
      <translation>Contrôlé par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Driver</source>
      <translation>Conducteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: securing</source>
      <translation>{vehicle} : arrimage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: manifest</source>
      <translation>{vehicle} : feuille de tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: packing list</source>
      <translation>{vehicle} : liste de colisage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: gross mass</source>
      <translation>{vehicle} : masse brute</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Poids taxable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Remis par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Enlevé par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Date et heure</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Bon de colisage : {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Bon de colisage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Emballé par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Carton {number} ({place} sur {count}) : {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Cartons {first} à {last}, chacun : {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Ligne de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Quantité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Fond, vu de dessus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Étape {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>Colis n°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{number} of {count}</source>
      <translation>{number} sur {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}, zone {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Inside {size}</source>
      <translation>Intérieur {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Route {route}</source>
      <translation>Tournée {route}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Arrêt {stop} : {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: not safe</source>
      <translation>Mises en garde : pas sûr</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: hard to load</source>
      <translation>Mises en garde : difficile à charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Not listed here: {count} more.</source>
      <translation>Non listés ici : {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Weight of the goods</source>
      <translation>Poids des marchandises</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Loading metres</source>
      <translation>Mètres plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from front</source>
      <translation>Centre de gravité : de l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from left</source>
      <translation>Centre de gravité : de la gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount} : DÉPASSE {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{length}, off centre by {share}</source>
      <translation>{length}, décentré de {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: height</source>
      <translation>Centre de gravité : hauteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Heaviest 2 m of floor</source>
      <translation>Les 2 m de plancher les plus chargés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: UNDER {limit}</source>
      <translation>{amount} : SOUS {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{axle}, on the way to stop {stop}</source>
      <translation>{axle}, avant l’arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Commencez à {gap} de la paroi avant, et non contre elle. Calez ou arrimez le chargement pour qu’il ne glisse pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.</source>
      <translation>Réglez le tandem à {distance} derrière le pivot d’attelage, mesuré à son milieu. Les charges par essieu valent pour ce réglage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Lay bearers first, as the securing page shows, under: {pieces}.</source>
      <translation>Posez d’abord des longerons, selon la page d’arrimage, sous : {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.</source>
      <translation>Dépassement en hauteur de {excess}, jusqu’à {top} du plancher : {pieces}. Prévenez le transporteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.</source>
      <translation>Classes à bord : {classes}. La séparation des classes est ici une aide et ne certifie rien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} sur {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Chargez dans l’ordre des numéros. Les positions sont celles du coin avant gauche du colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>In a stack, the lowest number is at the bottom.</source>
      <translation>Dans une pile, le plus petit numéro est en bas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>FRONT WALL</source>
      <translation>PAROI AVANT</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>DOOR</source>
      <translation>PORTE</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Goods</source>
      <translation>Marchandises</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>on no. {number}</source>
      <translation>sur n° {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palette {pallet} : {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>{cases} cases of {lines} lines</source>
      <translation>{cases} cartons de {lines} lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>This way up.</source>
      <translation>Ne pas renverser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/language.py" />
      <source>As the system</source>
      <translation>Comme le système</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path} : illisible en tant qu’image. Choisissez un fichier PNG ou JPEG.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Comparaison des modes d’expédition</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Les clients qui partagent un camion en partagent le prix au prorata de ce que chacun paierait seul.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Tout en messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Tout en groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Mode</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Bordereau de remise du groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Envois</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Transporteur et conducteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>up to {weight}</source>
      <translation>jusqu'à {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customers</source>
      <translation>Clients</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customer and address</source>
      <translation>Client et adresse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Received by: name, signature, time, damage</source>
      <translation>Reçu par : nom, signature, heure, avaries</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above</source>
      <translation>Vue de dessus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above, with the stop of each piece</source>
      <translation>De dessus, avec l’arrêt de chaque colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>{start} to {end} from the door</source>
      <translation>De {start} à {end} de la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 est un bloc de petits colis : 2 en profondeur, 5 en largeur et 4 en hauteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Palettes {pallets}, chacune avec {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>No. {numbers}</source>
      <translation>N° {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>Vue de dessus ; la paroi gauche est en bas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left side</source>
      <translation>Vue du côté gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Vue de gauche, porte à droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Vue de la porte, chargement terminé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>La gauche et la droite s’entendent vues de la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>Le disque à quartiers est le centre de gravité.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Les triangles marquent les essieux ou le pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Les cases barrées sont des parties du véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Mark</source>
      <translation>Repère</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Size of one</source>
      <translation>Dim. unitaires</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Handling</source>
      <translation>Manutention</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>Marchandises à mettre à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The pallets add {pallets}, which makes {all} in all.</source>
      <translation>Les palettes ajoutent {pallets}, soit {all} en tout.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Where only a part of a line is here, the order's own totals are cut down to that part.</source>
      <translation>Quand une partie seulement d’une ligne est ici, les totaux de la commande sont ramenés à cette partie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Verified gross mass (VGM): worksheet for method 2</source>
      <translation>Masse brute vérifiée (VGM) : feuille de calcul, méthode 2</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As planned</source>
      <translation>Selon le plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As weighed</source>
      <translation>Pesé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Some goods have no weight in the order, so no total can be given.</source>
      <translation>Certaines marchandises n’ont pas de poids dans la commande ; aucun total ne peut être donné.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). This worksheet only adds up the figures of the plan. The tare on the container's door counts.</source>
      <translation>Le chargeur déclare la masse selon une méthode approuvée par l’État d’empotage (SOLAS VI/2). Cette feuille ne fait qu’additionner les chiffres du plan. La tare inscrite sur la porte fait foi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Shipper</source>
      <translation>Chargeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Name in capitals</source>
      <translation>Nom en majuscules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Signature</source>
      <translation>Signature</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Container no.</source>
      <translation>N° de conteneur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Pallet {pallet}</source>
      <translation>Palette {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>Monter {count} palettes identiques</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>{height} high with the deck</source>
      <translation>{height} de haut avec palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Location</source>
      <translation>Emplacement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Cases</source>
      <translation>Cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Finished</source>
      <translation>Terminé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Couche {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Couches {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Piles par emplacement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the front wall to the door.</source>
      <translation>Chaque palette indique son nom et son arrêt. Chargez de la paroi avant vers la porte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Ce chargement enfreint une règle. Ne le chargez pas ainsi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Fiches de palettisation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pick in the order of the numbers. The pictures are from above, and show that number on each case. 3×4 is four cases of no. 3 on top of each other. White cases are already in place.</source>
      <translation>Prélevez dans l’ordre des numéros. Les images, vues de dessus, portent ce numéro sur chaque carton. 3×4 désigne quatre cartons du n° 3 superposés. Les cartons blancs sont déjà en place.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>Ne pas monter ainsi. {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Caution: {fault}</source>
      <translation>Attention : {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Pile la plus haute : {top} sur {roof}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} front</source>
      <translation>{number} avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>Arrêt {stop} : {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>Coiffe : ne rien poser dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>File de droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>File de gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>File {number} depuis la gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Hauteur avec palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Remplissage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Dessus plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Elle peut porter d’autres palettes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Elle peut porter jusqu’à {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Avec ces options, il n’y a rien à imprimer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>L’imprimante ne répond pas. Vérifiez qu’elle est allumée ou enregistrez plutôt un PDF.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>forward</source>
      <translation>vers l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>rearward</source>
      <translation>vers l’arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>sideways</source>
      <translation>de côté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>This is advice, not a certificate. Whoever loads and whoever drives must check it.</source>
      <translation>Ceci est un conseil, pas un certificat. Le chargeur et le conducteur doivent le vérifier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Fill and block</source>
      <translation>Combler et caler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall.</source>
      <translation>Hachuré : vide à combler. Noir ou tireté : face à caler, cale ou longeron. Avec ! : peut basculer ou tomber.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>No void is wider than {gap}.</source>
      <translation>Aucun vide ne dépasse {gap}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>What to do</source>
      <translation>À faire</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Steps</source>
      <translation>Étapes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Above floor</source>
      <translation>Du sol</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can fall until that is done: {pieces}.</source>
      <translation>Peut tomber d’ici là : {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can tip, so hold them high up: {pieces}.</source>
      <translation>Peut basculer, à retenir par le haut : {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}.</source>
      <translation>Les petits vides totalisent {gap} en longueur. Serrez la charge ou comblez-les jusqu’à {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}.</source>
      <translation>Les petits vides totalisent {gap} en largeur. Serrez la charge ou comblez-les jusqu’à {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>The sides open, so they are not counted as blocking.</source>
      <translation>Les côtés s’ouvrent et ne comptent donc pas comme calage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Braking puts {force} on the front wall, and a standard one is built for {limit}. Unless this one is certified for more, lash the load forward as well.</source>
      <translation>Au freinage, la paroi avant reçoit {force}, et une paroi standard est prévue pour {limit}. Si celle-ci n’est pas certifiée pour plus, arrimez aussi la charge contre l’avancée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hold the last wall back, so that nothing falls out when the doors are opened.</source>
      <translation>Retenez le dernier mur pour que rien ne tombe à l’ouverture des portes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps for what is not blocked</source>
      <translation>Sangles pour ce qui n’est pas calé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>As loaded, nothing can slide.</source>
      <translation>Ainsi chargé, rien ne peut glisser.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take {forces}. Where it is left out, lash instead:</source>
      <translation>Le calage doit reprendre {forces}. Là où il manque, arrimez à la place :</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can slide</source>
      <translation>Peut glisser</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps over the top</source>
      <translation>Sangles couvrantes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or direct lashings</source>
      <translation>Ou arrimages directs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {angle}°</source>
      <translation>{count} à {angle}°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After each stop</source>
      <translation>Après chaque arrêt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After stop</source>
      <translation>Après l’arrêt</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Load ends at</source>
      <translation>Fin de la charge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take</source>
      <translation>Le calage doit reprendre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or straps</source>
      <translation>Ou sangles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps, from the front wall</source>
      <translation>Sangles, depuis la paroi avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {place}</source>
      <translation>{count} à {place}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at {angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, walls and lashing points are typical values.</source>
      <translation>Hypothèses, selon EN 12195-1 et le code CTU : {transport} ; {forces}. Frottement {pallet_friction} pour les palettes sur plancher balayé et {friction} pour le reste. Sangles de STF {pretension} et LC {capacity} ; arrimages directs à {angle}° du plancher et {splay}° de la direction retenue. Chaque colis est rigide, a son poids en son milieu et supporte une sangle. Les sangles sont calculées contre le glissement, pas contre le basculement. Les chiffres pour la mer, le rail, les parois et les points d’arrimage sont des valeurs typiques.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Chargement étape par étape</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Étape {step} sur {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Steps {first}–{last} of {steps}</source>
      <translation>Étapes {first}–{last} sur {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Shaded pieces go in now; white ones are already in.</source>
      <translation>Les colis teintés sont à charger maintenant ; les blancs le sont déjà.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 est une pile avec 3 en bas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>Les lettres sont les repères des marchandises, les petits numéros l’ordre de chargement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 désigne deux A l’un derrière l’autre : empilez d’abord ceux du fond.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>De {start} à {end} de la paroi avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Montez ce mur {times} fois, chacun serré contre le précédent. La liste vaut pour un mur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{task}: {front} from the front, {left} from the left, {floor} up</source>
      <translation>{task} : à {front} de l’avant, {left} de la gauche et {floor} de haut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Qté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Prof. × larg. × haut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>nested</source>
      <translation>emboîté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Vue de la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>Vue d’en haut à gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>Vue de dessus, au sol</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Colis restés à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Coût, minimum prouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Volume used</source>
      <translation>Volume utilisé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Messagerie, 1 carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Messagerie, {count} cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is shipped</source>
      <translation>Ce qui est expédié</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>Dans ce tableau, une palette montée compte pour un colis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Certains prix de véhicules sont des exemples fournis avec le programme, et non des devis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is left behind</source>
      <translation>Ce qui reste à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Rien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/unit_labels.py" />
      <source>Piece</source>
      <translation>Colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NE PAS CHARGER AINSI. Une règle est enfreinte. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NE PAS CHARGER AINSI. Il y a {count} problèmes. Le premier : {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>CAUTION. This is not safe by good practice. {problem}</source>
      <translation>ATTENTION. Selon les bonnes pratiques, ce n’est pas sûr. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The viewer shows loaded vehicles, and this plan has none.</source>
      <translation>La visionneuse montre des véhicules chargés, et ce plan n’en a aucun.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Load plan</source>
      <translation>Plan de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Open this file in a web browser to see the load.</source>
      <translation>Ouvrez ce fichier dans un navigateur pour voir le chargement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>{count} pieces, {weight}</source>
      <translation>{count} colis, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Door</source>
      <translation>Porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Side</source>
      <translation>Côté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Next</source>
      <translation>Suivant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>First step</source>
      <translation>Première étape</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The whole load</source>
      <translation>Tout le chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is.</source>
      <translation>Faites glisser pour tourner, pincez ou faites défiler pour zoomer, et touchez un colis pour l’identifier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Loading step</source>
      <translation>Étape de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>How &amp;many fit?…</source>
      <translation>&amp;Combien en tient-il ?…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Count one carton, drum, pallet or set against every vehicle</source>
      <translation>Compter un carton, un fût, une palette ou un ensemble pour chaque véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Nouveau projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>Ouvrir un fichier de commandes ou un projet enregistré</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>Importer des &amp;commandes…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>Ajouter un fichier de commandes à ce projet, ou remplacer ses lignes de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importer du presse-p&amp;apiers…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>Enregistrer un formulaire de commande &amp;vierge…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Base articles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Set up the site…</source>
      <translation>Configurer le site…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Use this job's set-up for every new job</source>
      <translation>Utiliser la configuration de ce projet pour tous les nouveaux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open a site file…</source>
      <translation>Ouvrir un fichier de site…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save the site to a file…</source>
      <translation>Enregistrer le site dans un fichier…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>R&amp;outes…</source>
      <translation>T&amp;ournées…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Enregistrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>E&amp;xport…</source>
      <translation>E&amp;xporter…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Num&amp;bers and seals…</source>
      <translation>Numéros et s&amp;cellés…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Enregistrer les fiches de chargement en &amp;PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>&amp;Imprimer…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print</source>
      <translation>Imprimer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>Prévisualiser et imprimer les fiches de chargement et les étiquettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print what has c&amp;hanged…</source>
      <translation>Imprimer ce qui a c&amp;hangé…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Only the sheets and labels that differ from those last printed</source>
      <translation>Seulement les fiches et étiquettes qui diffèrent de la dernière impression</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Annuler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Rétablir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Redo</source>
      <translation>Rétablir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>Re&amp;chercher dans le tableau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planifier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Chercher le meilleur plan pour toute la commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>&amp;Arrêter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Arrêter la recherche et garder le meilleur plan trouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>Planifier le &amp;reste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Garder ce qui est verrouillé et planifier le reste autour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>Placer la &amp;différence</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Ne rien déplacer et chercher une place pour les colis à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>Répar&amp;er</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Corriger les problèmes en déplaçant le moins de colis possible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>É&amp;quilibrage…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Balance</source>
      <translation>Équilibrage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>Rapprocher du milieu le centre de gravité de ce chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Charger à la &amp;main</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>Choisir les &amp;véhicules…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>Onglet &amp;suivant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>Onglet &amp;précédent</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tableaux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>Tableaux lar&amp;ges</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Donner aux tableaux la place du plan, et inversement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>&amp;Panneau latéral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Guide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>Afficher le &amp;journal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>À &amp;propos de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>É&amp;dition</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>&amp;Véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Site</source>
      <translation>&amp;Site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>A&amp;ide</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Courbe de compromis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Décentrage ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Hauteur ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} vers l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} vers la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} à gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} à droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Disposition</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>En long</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>En travers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>Vide à la paroi avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Dispositions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Comme avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>centred</source>
      <translation>centré</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Équilibrer {load}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>Il n’y a rien à équilibrer. Affichez d’abord un véhicule chargé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Ces marchandises n’ont pas de poids. Saisissez-les dans les commandes pour équilibrer le chargement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Ce véhicule est verrouillé. Déverrouillez-le pour l’équilibrer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Corrigez ce problème avant d’équilibrer : {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Garder le chargement contre la &amp;paroi avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Chaque point est le centre de gravité d’une autre façon de charger les mêmes marchandises, dans le respect des règles. Plus il est à gauche, plus il est centré ; plus il est bas, plus la charge est basse. Cliquez sur un point pour charger ainsi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>Il reste {gap} de vide à la paroi avant. Calez ou arrimez le chargement pour qu’il ne glisse pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Recherche de meilleures dispositions…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>Aucune meilleure disposition conforme aux règles n’a été trouvée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>La recherche est terminée. Choisissez une disposition, puis cliquez sur « Garder ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>Vue de côté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>Front</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Open a rate card</source>
      <translation>Ouvrir une grille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Rate cards</source>
      <translation>Grilles tarifaires</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Reading the rate card…</source>
      <translation>Lecture de la grille…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The rate card could not be read.</source>
      <translation>La grille n'a pas pu être lue.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Paste the zones' postcodes</source>
      <translation>Coller les codes postaux des zones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table {number}</source>
      <translation>Tableau {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Give the carrier a name.</source>
      <translation>Donnez un nom au transporteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Une autre ligne s’appelle déjà « {name} ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The card does not say which postcodes its zones hold. Type or paste them into the table, such as LS, BD, YO1-8. A * stands for all others.</source>
      <translation>La grille n'indique pas les codes postaux de ses zones. Saisissez-les ou collez-les dans le tableau, comme 01-09, 20, 21. Un * vaut pour tous les autres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Not in the prices: {text}</source>
      <translation>Non compris dans les prix : {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>A consignment costs its price in the table, plus the surcharge, plus the fee.</source>
      <translation>Un envoi coûte le prix de la grille, plus la surcharge, plus les frais fixes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>This card replaces the one that {carrier} has now.</source>
      <translation>Cette grille remplace l'actuelle de {carrier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>With no postcodes, these prices are not used: {zones}.</source>
      <translation>Sans codes postaux, ces prix ne servent pas : {zones}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Customers of this job with no price: {postcodes}.</source>
      <translation>Clients de ce projet sans prix : {postcodes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table of the rate card</source>
      <translation>Tableau de la grille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>How the card was read</source>
      <translation>Comment la grille a été lue</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>In the spreadsheet, first copy each zone's name with its postcodes.</source>
      <translation>Dans le tableur, copiez d'abord le nom de chaque zone avec ses codes postaux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Carriers</source>
      <translation>Transporteurs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight.</source>
      <translation>Ajoutez la grille de chaque transporteur telle que reçue : zones postales par palettes ou par poids.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Open a rate card…</source>
      <translation>Ouvrir une grille…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Paste rate card</source>
      <translation>Coller la grille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change…</source>
      <translation>Modifier…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove the carrier</source>
      <translation>Supprimer le transporteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change the rate card</source>
      <translation>Modifier la grille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Zones: {count}</source>
      <translation>Zones : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>up to {count} pallets</source>
      <translation>jusqu'à {count} palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Zones and prices</source>
      <translation>Zones et prix</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{count} pallets</source>
      <translation>{count} palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>1 pallet</source>
      <translation>1 palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Ligne {row} : {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{postcode} is in two zones. Keep it in one.</source>
      <translation>{postcode} figure dans deux zones. Gardez-le dans une seule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Nothing moves.</source>
      <translation>Rien ne bouge.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Problems ({count})</source>
      <translation>Problèmes ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Replace</source>
      <translation>Remplacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Add to them</source>
      <translation>Les compléter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Without the routes and stock pallets</source>
      <translation>Sans tournées ni palettes de stock</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>All that the file says</source>
      <translation>Tout le fichier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Import orders</source>
      <translation>Importer des commandes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Cancelled lines ({count})</source>
      <translation>Lignes annulées ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>New lines ({count})</source>
      <translation>Nouvelles lignes ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Changed</source>
      <translation>Modifications</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>No difference</source>
      <translation>Aucune différence</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>The file has the same order lines as the job.</source>
      <translation>Le fichier a les mêmes lignes de commande que le dossier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>In the plan</source>
      <translation>Dans le plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Lines are matched by order, customer and article. Lines that keep their quantity: {count}.</source>
      <translation>Les lignes sont rapprochées par commande, client et article. Lignes de même quantité : {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Some goods find no room unless others are moved.</source>
      <translation>Certaines marchandises ne trouvent de place que si d’autres sont déplacées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Leave them on the dock</source>
      <translation>Les laisser à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, the goods need more vehicles: {names}.</source>
      <translation>Sans rien déplacer d’autre, il faut plus de véhicules : {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicle</source>
      <translation>Ajouter le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicles</source>
      <translation>Ajouter les véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, some goods must go by a carrier.</source>
      <translation>Sans rien déplacer d’autre, une partie doit partir par transporteur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Use the carrier</source>
      <translation>Utiliser le transporteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-plan the unlocked goods</source>
      <translation>Replanifier le non verrouillé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods found no better way.</source>
      <translation>Replanifier les marchandises non verrouillées n’a rien donné de mieux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Choose a way</source>
      <translation>Choisir une solution</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods does better.</source>
      <translation>Replanifier les marchandises non verrouillées fait mieux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in one vehicle.</source>
      <translation>En replanifiant les marchandises non verrouillées, tout tient dans un véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in {count} vehicles.</source>
      <translation>En replanifiant les marchandises non verrouillées, tout tient dans {count} véhicules.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Further changes: {count}.</source>
      <translation>Autres changements : {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>The plan now breaks a rule.</source>
      <translation>Le plan enfreint maintenant une règle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Repair</source>
      <translation>Réparer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Place the difference</source>
      <translation>Placer la différence</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Print these…</source>
      <translation>Les imprimer…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Details…</source>
      <translation>Détails…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What moved</source>
      <translation>Ce qui a bougé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Papers</source>
      <translation>Documents</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What changed</source>
      <translation>Ce qui a changé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Cartons ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Jusqu’à ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Plus par {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Saisissez au moins un poids avec son prix, ou collez une grille tarifaire.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Saisissez le poids jusqu’auquel ce prix s’applique.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>Le poids doit être supérieur à celui du dessus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Déposez ici pour un nouveau carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} sur {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} sur {most} au plus, taxé pour {billed}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Envoyer en messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Type de carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Contenu du carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Articles de messagerie à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>À quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Colis à déplacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Déplacer vers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Aucun carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Taxé selon sa taille, pour {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Courbe tarifaire</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Poids taxable ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Carton {number} : {weight} pour {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>{weight} l’unité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Déplacer des marchandises entre cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Faites glisser des marchandises sur un autre carton. Le prix et le type de carton s’adaptent.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Changer le type de carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Là où c’est le moins cher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Un nouveau carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The dock</source>
      <translation>Le quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Cartons {first} à {last}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi {amount} de plus : {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi {amount} de moins : {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>Les cartons coûtent ainsi le même prix : {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Modifier le tarif…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>Rien ne part en messagerie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Économise {amount} ({share}) : remplir simplement chaque carton coûte {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Coûte {amount} de plus que de remplir simplement chaque carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Remplir simplement chaque carton coûte {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Modifier le tarif</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarif de {carton}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Colonne de la grille tarifaire</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Créer ce carton pour chaque zone de la grille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Colonne {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>Le prix d’un carton est celui de la première ligne dont il ne dépasse pas le poids. Le dernier poids est sa limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>Dans le tableur, copiez d’abord les poids avec leurs prix et leurs en-têtes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Supprimer la ligne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Vers l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the left</source>
      <translation>Vers la gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the right</source>
      <translation>Vers la droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Vers l’arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>The two pieces</source>
      <translation>Les deux colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their stacks</source>
      <translation>Leurs piles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their walls</source>
      <translation>Leurs murs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their order lines</source>
      <translation>Leurs lignes de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Pivoter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Basculer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Push</source>
      <translation>Pousser</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Décharger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Décharger et faire descendre le reste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Verrouiller</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Send the whole customer to</source>
      <translation>Envoyer tout le client vers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Swap</source>
      <translation>Permuter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the front</source>
      <translation>D’un mur vers l’avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the door</source>
      <translation>D’un mur vers la porte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Move the wall</source>
      <translation>Déplacer le mur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Take pallets apart</source>
      <translation>Défaire les palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Toute la pile</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole wall</source>
      <translation>Tout le mur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Toute la ligne de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Tout le client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Tous les colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Colis suivant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Colis précédent</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Select</source>
      <translation>Sélectionner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Ajouter un véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Changer le type du véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Verrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Supprimer le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>This vehicle is out today</source>
      <translation>Ce véhicule est indisponible aujourd’hui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>none left</source>
      <translation>épuisé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Nouveau : {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>Arrêt {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} à {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>Décaler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Load</source>
      <translation>Charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded up to here</source>
      <translation>Chargé jusqu’ici</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Déverrouiller</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>Transférer dans un autre véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>Chargés : {loaded} sur {wanted}. Les autres n’ont pas trouvé de place et sont à quai.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Ajouter un véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Supprimer le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Changer le type du véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Verrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Déverrouiller le véhicule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Ajoutez d’abord un véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>À {x} de l’avant, {y} de la gauche, {z} de haut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>À {x} de l’avant, {y} de la gauche, sur le plateau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>À {x} de l’avant, {y} de la gauche, au sol</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Pour {customer}, arrêt {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Cartons dessus : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Colis {number} : {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Locked</source>
      <translation>Verrouillé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Nested: it sinks {depth} into the piece below</source>
      <translation>Emboîté : s’enfonce de {depth} dans le colis du dessous</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Over height by {excess}</source>
      <translation>Hors gabarit en hauteur de {excess}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Quai : colis non chargés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Charger un colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>En charger autant que possible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Charger tout ce qui rentre depuis le quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Faites glisser des colis ici pour les décharger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Faites-le glisser dans le véhicule, ou double-cliquez pour en charger un.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Relâchez pour décharger.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>Déposez dans une vue, sur le quai ou sur un onglet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to swap with {name}.</source>
      <translation>Relâchez pour permuter avec {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Hold Ctrl to swap the two.</source>
      <translation>Maintenez Ctrl pour permuter les deux.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Cabine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Open top</source>
      <translation>Toit ouvert</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Plan au sol</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Légende</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} de plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Masquer les colis situés au-dessus d’un niveau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Tous niveaux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Jusqu’à {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Niveau du bas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>La vue 3D exige OpenGL 2.1, que cet ordinateur ne propose pas. Le plan au sol permet de tout faire sans elle ; un pilote graphique plus récent peut rétablir la vue 3D.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>Aucun véhicule n’est chargé. Cliquez sur « Planifier », ou ajoutez un véhicule et chargez-le à la main.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Quai
{count} à charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Cliquez sur un colis pour le voir ici et saisir sa position.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} fill</source>
      <translation>{number} combler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} block</source>
      <translation>{number} bloquer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} bearers</source>
      <translation>{number} traverses</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} chock</source>
      <translation>{number} caler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can tip</source>
      <translation>{number} peut basculer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can fall</source>
      <translation>{number} peut tomber</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>Vue 3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Animer le chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Étape précédente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Étape suivante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Loaded up to here: lock all that is in at this step</source>
      <translation>Chargé jusqu’ici : verrouille tout ce qui est à bord à cette étape</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Étape {step} sur {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Afficher tout le chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Coupe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>Ouvrir la vue 3D en coupe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Vue de côté</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Colorer par</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Étiquettes sur les colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Centre de gravité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Where to secure</source>
      <translation>Où arrimer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Vue d’angle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Vue de gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Vue de droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>Vue arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Vue avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Couper par le haut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Couper par l’arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Couper par la gauche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Couper par la droite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Votre projet est toujours ouvert. Enregistrez-le et continuez. Les détails sont dans {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Une erreur s’est produite, et la dernière opération n’a peut-être pas abouti.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Commandes et projets</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>Impossible d’ouvrir ce fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders</source>
      <translation>Commandes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Classeurs Excel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>CSV files</source>
      <translation>Fichiers CSV</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>3D viewer for a browser</source>
      <translation>Visionneuse 3D pour navigateur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>{job} plan</source>
      <translation>Plan {job}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Enregistrer un formulaire de commande vierge</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>Enregistrement de {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>{name} enregistré</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>Le fichier n’a pas été écrit.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Ce projet a déjà des lignes de commande. Ce qui a une place dans le plan la garde si possible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Replace them</source>
      <translation>Les remplacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Ces commandes ne sont pas compatibles avec ce projet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} existe déjà.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Le remplacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>New job</source>
      <translation>Nouveau projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>Ouverture de {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} a été modifié par quelqu’un d’autre depuis son ouverture.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Enregistrer sous un autre nom…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Écraser ses modifications</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the job</source>
      <translation>Enregistrer le projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>Projets LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Enregistrer les modifications de « {name} » ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Don't save</source>
      <translation>Ne pas enregistrer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} a été modifié par quelqu’un d’autre. Vous voyez la version précédente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Open their version</source>
      <translation>Ouvrir sa version</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>LoadPlanner ne s’est pas fermé correctement. Votre travail non enregistré ({time}) est toujours là.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Discard</source>
      <translation>Abandonner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>Récupération de votre travail…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>Impossible de récupérer ce travail.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Certaines cellules des tableaux sont signalées comme erronées ou incomplètes. Elles ne seront pas enregistrées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save without them</source>
      <translation>Enregistrer sans elles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>Le projet n’a pas été enregistré. Il est toujours ouvert ici.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>La copie automatique n’a pas pu être écrite : enregistrez souvent. {why}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>How many fit?</source>
      <translation>Combien en tient-il ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Loose</source>
      <translation>En vrac</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>On pallets</source>
      <translation>Sur palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Make a job of it</source>
      <translation>En faire un projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Each figure is a load that meets good practice. Click one to see it.</source>
      <translation>Chaque nombre est un chargement conforme aux bonnes pratiques. Cliquez dessus pour le voir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Type the sizes. The weight may stay empty.</source>
      <translation>Saisissez les dimensions. Le poids peut rester vide.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 set</source>
      <translation>1 ensemble</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>{count} sets</source>
      <translation>{count} ensembles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 piece</source>
      <translation>1 colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too heavy for this vehicle.</source>
      <translation>C’est trop lourd pour ce véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It does not fit on this pallet.</source>
      <translation>Cela ne tient pas sur cette palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too large for this vehicle.</source>
      <translation>C’est trop grand pour ce véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Pallets: {count}, with {each} on each.</source>
      <translation>Palettes : {count}, avec {each} sur chacune.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}, and the weight is the limit.</source>
      <translation>Ils pèsent {weight}, et c’est le poids qui limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}.</source>
      <translation>Ils pèsent {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Drum</source>
      <translation>Fût</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Add a part</source>
      <translation>Ajouter un élément</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>This way up</source>
      <translation>Ce côté en haut</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Pallets may stand two high</source>
      <translation>Les palettes peuvent être gerbées par deux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Part {number}</source>
      <translation>Élément {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Choice</source>
      <translation>Option</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Difference</source>
      <translation>Écart</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Left behind</source>
      <translation>Reste à quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Ordered</source>
      <translation>Commandé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>More that fit</source>
      <translation>Ajout possible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Utiliser cette flotte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Ce plan comparé aux flottes d’un seul type</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>Ce qui rentre encore sans surcoût</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Chacune est la meilleure trouvée lors d’une courte recherche.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Chaque nombre vaut pour cette ligne seule, sans déplacer ce qui est chargé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Réparez le plan pour voir ce qui rentre encore.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan</source>
      <translation>Ce plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>{vehicle} seulement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Utiliser une autre flotte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Fleets</source>
      <translation>Flottes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>Aide de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Planifie conteneurs, camions, palettes et cartons de messagerie. Vos commandes ne quittent jamais cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Logiciel libre sous licence MIT. Il utilise Qt (LGPL), le solveur CBC (EPL) et numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>À propos de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>Contenu de la colonne {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Unité de la colonne {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Presse-papiers</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>Le presse-papiers ne contient pas de texte. Copiez les lignes de commande avec leur en-tête et réessayez.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>Importer {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Lignes ignorées ou douteuses seulement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Mémoriser mes corrections pour cette présentation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Annuler les corrections</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>Vos corrections n’ont pas pu être mémorisées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Lecture…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>À régler avant d’importer : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Prêt à importer. À vérifier : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Prêt à importer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>Lecture impossible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Ouverture de la base articles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>Impossible d’ouvrir la base articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Item master</source>
      <translation>Base articles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Ajouter les articles du projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Ajouter depuis un fichier…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exporter…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Une ligne est incomplète. Corrigez la cellule signalée ou supprimez la ligne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Enregistrement de la base articles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>La base articles n’a pas été enregistrée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>La base articles a des modifications non enregistrées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Les abandonner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>Les dimensions et règles de manutention conservées ici complètent toute commande qui ne donne que des références et des quantités.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Ajouter des articles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Listes d’articles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Articles : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Also import</source>
      <translation>Importer aussi</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>No other sheet</source>
      <translation>Aucune autre feuille</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Routes</source>
      <translation>Tournées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>All</source>
      <translation>Toutes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Automatic</source>
      <translation>Automatique</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Tab</source>
      <translation>Tabulation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Point-virgule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Comma</source>
      <translation>Virgule</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Espaces</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Header</source>
      <translation>En-tête</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Dimensions en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Poids en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>Poids donné pour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Separator</source>
      <translation>Séparateur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Encodage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>Impossible de lire le fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Vos corrections précédentes pour cette présentation ont été reprises.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Lu comme</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Ignorée : {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Problèmes et remarques</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>Et {count} de plus.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>Rien n’est douteux dans ce fichier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Lu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>Selon le fichier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Clients : {customers}. Types de véhicules : {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Ajouter un véhicule. Déposez des colis ici pour leur en donner un à part.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Tous les véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Groupage ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Comparer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Faites glisser un client ou un colis d’un camion vers le groupage, ou du groupage vers un camion.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>By truck</source>
      <translation>Par camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Envoyer en groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Envoyer par camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Nouveau : {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Own tariff</source>
      <translation>Tarif propre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Imposer le camion</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Imposer le groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Imposer la messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Libérer le mode</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Change the carrier</source>
      <translation>Changer de transporteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>The columns after Price are for all of a customer's goods going that way.</source>
      <translation>Les colonnes après Prix valent si toute la marchandise d'un client part ainsi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Certaines lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Mode imposé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Annuler : {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Rétablir : {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>No files yet</source>
      <translation>Aucun fichier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 secondes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 secondes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 secondes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 minutes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 minutes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Change units</source>
      <translation>Changer d’unités</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Métriques (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Impériales (in, lb)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Light</source>
      <translation>Claire</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Dark</source>
      <translation>Sombre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>La langue changera au prochain démarrage de LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>Ouvrir un exe&amp;mple</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Temps de recherche</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unités</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Apparence</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Langue</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/notices.py" />
      <source>Hide this notice</source>
      <translation>Masquer cet avis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>Palettes ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Piles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Simulation</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Chargée dans</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Nouvelle palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Commence une palette pour des cartons qui sont à quai.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Monter les palettes en fonction des camions n’économise ici aucun camion.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Camions économisés en montant les palettes en fonction d’eux : {saved}. Avec les palettes montées d’abord, une courte recherche en demandait {apart}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Reporter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Compléter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Recherche d’un moyen d’économiser un camion…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Recherche de marchandises pour compléter…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Corrigez d’abord les problèmes de ce plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Ces quantités compléteraient le dernier camion.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>Aucun camion ne peut être économisé en reportant des marchandises.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>Aucune place n’a été trouvée pour une autre palette.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Annuler le report</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Annuler le complément</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Rechargez les camions pour en économiser un ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Reportez cette palette pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Reportez ce colis pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Reportez ces {count} palettes pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Reportez ces {count} colis pour économiser un camion ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Switch good practice on</source>
      <translation>Activer les bonnes pratiques</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Not safe</source>
      <translation>Pas sûr</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Hard to load</source>
      <translation>Difficile à charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Cautions ({count})</source>
      <translation>Mises en garde ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Take note</source>
      <translation>À noter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>This is an aid and certifies nothing.</source>
      <translation>Ceci est une aide et ne certifie rien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Change what is kept apart…</source>
      <translation>Modifier les séparations…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Nothing: all classes may travel together.</source>
      <translation>Rien : toutes les classes peuvent voyager ensemble.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use this plan</source>
      <translation>Utiliser ce plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Good practice has a price here</source>
      <translation>Les bonnes pratiques ont ici un prix</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>A better plan was found</source>
      <translation>Un meilleur plan a été trouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Less safe</source>
      <translation>Moins sûr</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Harder to load</source>
      <translation>Plus difficile à charger</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use the denser plan</source>
      <translation>Utiliser le plan plus dense</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Switched off for this plan: {rules}</source>
      <translation>Désactivé pour ce plan : {rules}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Optimal : aucun plan ne charge plus</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Optimal : aucun plan ne coûte moins</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Remplissage maximal non prouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Coût minimal non prouvé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>La mesure se fait par rapport à un idéal que les chargements réels n’atteignent pas toujours. Il n’existe pas forcément de meilleur plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 carton</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 colis en groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} colis en groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>Au plus {gap} sous l’optimum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>Au plus {gap} au-dessus de l’optimum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Réparer le plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Plan afresh</source>
      <translation>Replanifier entièrement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Vérification du plan…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Toutes les règles sont respectées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Chercher une place</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Fillers not loaded ({count})</source>
      <translation>Compléments non chargés ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Reste à quai ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>lengthwise in the middle</source>
      <translation>centré en longueur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>sideways in the middle</source>
      <translation>centré en largeur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The heaviest two metres of floor.</source>
      <translation>Les deux mètres de plancher les plus chargés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Ce véhicule coûte {price}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Weight, road limit</source>
      <translation>Poids, limite routière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Floor</source>
      <translation>Plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Heaviest on the way to stop {stop}: {axles}.</source>
      <translation>Maximum en route vers l’arrêt {stop} : {axles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The limits are less a margin of {share}.</source>
      <translation>Les limites sont diminuées d’une marge de {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Typical axles: this job has none.</source>
      <translation>Essieux types : ce projet n’en indique pas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Best with the tandems {distance} behind the kingpin.</source>
      <translation>Au mieux avec le tandem à {distance} du pivot d’attelage.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Set routes…</source>
      <translation>Définir les tournées…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Chargé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Coût aux prix d’exemple</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>Impossible à charger ainsi</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>Commande expédiée en partie seulement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not safe by good practice</source>
      <translation>Pas sûr selon les bonnes pratiques</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>À expédier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Lignes de commande</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Choisir les véhicules…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planifier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>Charger plutôt à la main</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Aucun choisi</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Planifier autour</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Repartir de zéro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Certains colis ou véhicules sont verrouillés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Planifier le reste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Ce plan enfreint une règle : il faut d’abord le réparer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Send the customer</source>
      <translation>Envoyer le client</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Vehicle out today</source>
      <translation>Véhicule indisponible aujourd’hui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Charger à la main</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Nothing was changed.</source>
      <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>La recherche n’a pas trouvé de meilleur plan ; celui-ci est conservé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>La planification est terminée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Certaines cellules sont signalées comme erronées ou incomplètes. Corrigez-les d’abord ou supprimez leurs lignes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Il n’y a encore rien à planifier. Ouvrez un fichier de commandes, ou saisissez ou collez des lignes de commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Planifier avec ceux-ci</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan without vehicles</source>
      <translation>Planifier sans véhicules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planification arrêtée. Le dernier plan est conservé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>Aucun plan n’a pu être établi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch good practice off</source>
      <translation>Désactiver les bonnes pratiques</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is partly off</source>
      <translation>Bonnes pratiques en partie désactivées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is off</source>
      <translation>Bonnes pratiques désactivées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is on</source>
      <translation>Bonnes pratiques activées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch off</source>
      <translation>Désactiver</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch on</source>
      <translation>Activer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of pallets on the floor</source>
      <translation>Frottement des palettes sur le plancher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of all else</source>
      <translation>Frottement du reste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's pretension (STF)</source>
      <translation>Prétension d’une sangle (STF)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's lashing capacity (LC)</source>
      <translation>Capacité d’amarrage d’une sangle (LC)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Assumptions for securing</source>
      <translation>Hypothèses d’arrimage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Transport</source>
      <translation>Transport</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label.</source>
      <translation>Frottement typique : palette en bois sur contreplaqué 0,45, palette plastique 0,2, carton sur carton 0,5, tapis antiglisse 0,6, plancher sale ou verglacé 0,2. STF et LC figurent sur l’étiquette de la sangle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Imprimer les fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>Enregistrer en PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Numbers and seals…</source>
      <translation>Numéros et scellés…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Enregistré sous {path}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>Envoyé à l’imprimante.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Aller à</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Zoom avant</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Mise en page…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>Le plan enfreint une règle. Les pages concernées portent un avertissement.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Good practice objects to this plan. The pages concerned say why.</source>
      <translation>Ce plan est contraire aux bonnes pratiques. Les pages concernées disent pourquoi.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>No printer is installed on this computer.</source>
      <translation>Aucune imprimante n’est installée sur cet ordinateur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Arrêté.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Vues et liste des marchandises</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Étapes de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Securing</source>
      <translation>Arrimage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Driver's manifest</source>
      <translation>Feuille de tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Packing list and VGM</source>
      <translation>Liste de colisage et VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Palettes, cartons et groupage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For everyone</source>
      <translation>Pour tous</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the loader</source>
      <translation>Pour le quai</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the picker</source>
      <translation>Pour le préparateur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the driver</source>
      <translation>Pour le conducteur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the office</source>
      <translation>Pour le bureau</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Only what has changed</source>
      <translation>Seulement ce qui a changé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Tout le plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Assumptions…</source>
      <translation>Hypothèses…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Letter</source>
      <translation>US Letter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>No labels</source>
      <translation>Aucune étiquette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Palettes et cartons</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Chaque colis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Prices</source>
      <translation>Prix</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Colour</source>
      <translation>Couleur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>What to print</source>
      <translation>À imprimer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>On every page</source>
      <translation>Sur chaque page</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Company</source>
      <translation>Société</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Choisir un logo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Images</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>Numbers and seals</source>
      <translation>Numéros et scellés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>about {weight}</source>
      <translation>environ {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Enregistrer les fiches de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>PDF files</source>
      <translation>Fichiers PDF</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Impression…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>Enregistrement du PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Réglage du planificateur pour cet ordinateur. Vous pouvez continuer à travailler.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Réglage du planificateur pour cet ordinateur. Le premier plan prend plus de temps.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Planning…</source>
      <translation>Planification…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>La première recherche sur cet ordinateur est plus longue. « Arrêter » garde ce plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Recherche d’un meilleur plan. « Arrêter » garde celui-ci.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Change routes</source>
      <translation>Modifier les tournées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>The routes could not be remembered.</source>
      <translation>Les tournées n'ont pas pu être mémorisées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>No route</source>
      <translation>Sans tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>New route</source>
      <translation>Nouvelle tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Name of the route</source>
      <translation>Nom de la tournée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Remember for later orders that name no routes</source>
      <translation>Mémoriser pour les commandes sans tournées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Route {number}</source>
      <translation>Tournée {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Customers: {count}</source>
      <translation>Clients : {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Drag customers here</source>
      <translation>Glissez des clients ici</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>A customer on no route shares a vehicle with nobody.</source>
      <translation>Un client sans tournée ne partage son véhicule avec personne.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Give each route a name of its own.</source>
      <translation>Donnez à chaque tournée un nom distinct.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Only customers on the same route share a vehicle. Drag them onto a route and into the order of delivery, the first stop on top. Alt and an arrow key do the same.</source>
      <translation>Seuls les clients d'une même tournée partagent un véhicule. Glissez-les sur une tournée et dans l'ordre de livraison, le premier arrêt en haut. Alt et une flèche font de même.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Change what is kept apart</source>
      <translation>Modifier les séparations</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Another class</source>
      <translation>Autre classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Untick all</source>
      <translation>Tout décocher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Tick as in:</source>
      <translation>Cocher selon :</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Two classes with a tick between them never share a vehicle, a pallet or a carton.</source>
      <translation>Deux classes cochées ne partagent jamais un véhicule, une palette ou un carton.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.</source>
      <translation>Aucune ligne n’a encore de classe. Indiquez-la dans la colonne Classes, par exemple 6.1 ou food.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>“{one}” and “{other}”</source>
      <translation>« {one} » et « {other} »</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Shipping from the same place every day? Set up your vehicles, carriers and articles once.</source>
      <translation>Vous expédiez chaque jour du même endroit ? Configurez une fois vos véhicules, transporteurs et articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>No, thanks</source>
      <translation>Non, merci</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site could not be opened.</source>
      <translation>Le site n'a pas pu être ouvert.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. Every new job starts with it.</source>
      <translation>Le site est enregistré. Chaque nouveau projet en part.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site was not saved.</source>
      <translation>Le site n'a pas été enregistré.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is not set up yet.</source>
      <translation>Le site n'est pas encore configuré.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Save the site</source>
      <translation>Enregistrer le site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site files</source>
      <translation>Fichiers de site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Open a site</source>
      <translation>Ouvrir un site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use this site</source>
      <translation>Utiliser ce site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Saving the site…</source>
      <translation>Enregistrement du site…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use it in this job too</source>
      <translation>L'utiliser aussi dans ce projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. The open job still has its own set-up.</source>
      <translation>Le site est enregistré. Le projet ouvert garde sa propre configuration.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site</source>
      <translation>Utiliser le site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>This job's equipment or rules differ from those that new jobs start with.</source>
      <translation>Le matériel ou les règles de ce projet diffèrent de ceux des nouveaux projets.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use them for every new job</source>
      <translation>Les utiliser pour chaque nouveau projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site in {name} for every new job?

Vehicles: {vehicles}
Carriers: {carriers}
Articles: {articles}

It takes the place of your own site. Its articles join your item master.</source>
      <translation>Utiliser le site de {name} pour chaque nouveau projet ?

Véhicules : {vehicles}
Transporteurs : {carriers}
Articles : {articles}

Il remplace votre propre site. Ses articles rejoignent votre base articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which vehicles do you send?</source>
      <translation>Quels véhicules envoyez-vous ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Start from the nearest type, then type your price for a trip and how many you have. A hired vehicle has no number: the plan books as many as it needs.</source>
      <translation>Partez du type le plus proche, puis saisissez votre prix par trajet et le nombre dont vous disposez. Un véhicule affrété n'a pas de nombre : le plan en réserve autant qu'il faut.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which carriers take your part loads?</source>
      <translation>Quels transporteurs prennent votre groupage ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Each consignment goes with the cheapest, wherever that beats a truck.</source>
      <translation>Chaque envoi part avec le moins cher, dès que cela bat un camion.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Articles</source>
      <translation>Articles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Do your orders give article numbers only?</source>
      <translation>Vos commandes n'ont que des références ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Then open the list that has their sizes, weights and pallet types. It is kept as the item master.</source>
      <translation>Ouvrez alors la liste de leurs dimensions, poids et types de palette. Elle est conservée comme base articles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which pallets do you build?</source>
      <translation>Quelles palettes montez-vous ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Check how high and how heavy a built pallet may be.</source>
      <translation>Vérifiez la hauteur et le poids permis pour une palette montée.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Rules</source>
      <translation>Règles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Does your site have rules of its own?</source>
      <translation>Votre site a-t-il ses propres règles ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Good practice is already switched on. Most sites change nothing here.</source>
      <translation>Les bonnes pratiques sont déjà activées. La plupart des sites ne changent rien ici.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Set up the site</source>
      <translation>Configurer le site</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Done</source>
      <translation>Terminé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>The site has changes that are not saved.</source>
      <translation>Le site a des modifications non enregistrées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Every new job starts with this. You can change it later in the Site menu.</source>
      <translation>Chaque nouveau projet en part. Vous pourrez le modifier dans le menu Site.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add from the list</source>
      <translation>Ajouter depuis la liste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a hired vehicle</source>
      <translation>Ajouter un véhicule affrété</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add an own vehicle</source>
      <translation>Ajouter un véhicule en propre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>{vehicle} hired</source>
      <translation>{vehicle} affrété</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a pallet</source>
      <translation>Ajouter une palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Different articles for one customer may share a pallet</source>
      <translation>Des articles différents d'un client peuvent partager une palette</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Open a list of articles…</source>
      <translation>Ouvrir une liste d'articles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 entrée…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} entrées…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Cette cellule contient une liste. Double-cliquez pour la remplir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>Il manque encore à la ligne {number} : {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>« {text} » ne figure pas parmi : {choices}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>Quels véhicules pouvez-vous réserver ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>Quelles palettes utilisez-vous ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>Quels cartons utilisez-vous ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>Quels clients font partie de ce projet ?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Choisir dans la liste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Oublier mon entrée</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Retire la ligne sélectionnée de ce qui est conservé d’un projet à l’autre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>Ce que vous saisissez dans les tableaux est conservé et proposé ici pour les projets suivants.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Cochez tout ce que vous pourriez utiliser ; le plan retient la combinaison la moins chère. Les modèles ont des dimensions types et des prix d’exemple, modifiables sous « Matériel ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>your own</source>
      <translation>personnel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>preset</source>
      <translation>modèle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{count} available</source>
      <translation>{count} disponibles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (exemple)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>par {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Pour la liaison de ce client. Vide signifie le prix du véhicule.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Prix de {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Change {field}</source>
      <translation>Modifier {field}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Import from the clipboard reads any layout by its headings.</source>
      <translation>L’import du presse-papiers lit toute disposition d’après ses en-têtes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>The clipboard has more columns than fit here. The last ones are left out.</source>
      <translation>Le presse-papiers a plus de colonnes qu’il n’en tient ici. Les dernières sont ignorées.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Vider les cellules</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Your kept tariffs and routes were filled in for: {names}</source>
      <translation>Vos tarifs et tournées conservés ont été repris pour : {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Changed for this job only, and not in the site: {names}</source>
      <translation>Modifié pour ce projet seulement, pas dans le site : {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Conservé pour d’autres projets : {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Saisissez ou collez une entrée par ligne. Videz une ligne pour la supprimer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Supprimer des lignes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>Colis placés : {placed} sur {ordered} commandés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Matériel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Drag the customers into routes</source>
      <translation>Glisser les clients dans des tournées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Routes…</source>
      <translation>Tournées…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Choisir parmi vos entrées et les modèles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>La ligne de commande {line} cite encore {name}. Modifiez-la d’abord.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Une valeur est requise.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Un projet contient au plus {most} colis. Scindez la commande.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Search</source>
      <translation>Rechercher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Afficher tous les champs de la ligne active</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Supprimer les lignes sélectionnées</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Ajouter une ligne</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show more columns</source>
      <translation>Afficher d’autres colonnes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Conserver pour d’autres projets</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Saisissez dans la ligne vide, ou collez des lignes depuis un tableur.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Turning and stacking</source>
      <translation>Orientation et gerbage</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Shipping</source>
      <translation>Expédition</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>From the order file</source>
      <translation>Du fichier de commandes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Doors and room</source>
      <translation>Portes et espace</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: safety</source>
      <translation>Bonnes pratiques : sécurité</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Axles</source>
      <translation>Essieux</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Job</source>
      <translation>Projet</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: ease of loading</source>
      <translation>Bonnes pratiques : facilité de chargement</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Loads</source>
      <translation>Chargements</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>La tâche de fond a rencontré une erreur. Les détails sont dans le journal, sous « Aide ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Open orders</source>
      <translation>Ouvrir des commandes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Coller depuis un tableur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Type them in</source>
      <translation>Les saisir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Or try an example</source>
      <translation>Ou essayez un exemple</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Déposez ici un fichier de commandes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Une liste de colisage Excel ou CSV, ou un projet enregistré. Cliquez ensuite sur « Planifier », puis « Imprimer ».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Recent</source>
      <translation>Récents</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Électroménager en conteneur</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Commandes de boutique en messagerie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/depot-day.loadplan" />
      <source>A depot's day: routes, mixed pallets and two carriers</source>
      <translation>Une journée de dépôt : tournées, palettes mixtes et deux transporteurs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Une journée mixte : petits colis, cartons et palettes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Cartons sur palettes, palettes en camions</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Trois arrêts, avec limites d’essieu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Camion complet ou groupage : sept clients</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>Conteneur 20 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>Conteneur 40 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>Conteneur 40 pieds high cube, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>Conteneur 45 pieds high cube, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Semi-remorque bâchée de 13,6 m, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Semi-remorque méga, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>Semi-remorque fourgon de 53 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Porteur fourgon de 7,5 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Porteur fourgon de 12 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Porteur fourgon de 18 t, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft reefer container, to the load line, typical values</source>
      <translation>Conteneur frigorifique 20 pieds, jusqu’à la ligne de charge, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube reefer container, to the load line, typical values</source>
      <translation>Conteneur frigorifique 40 pieds high cube, jusqu’à la ligne de charge, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft open-top container, typical values</source>
      <translation>Conteneur 20 pieds à toit ouvert, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft open-top container, typical values</source>
      <translation>Conteneur 40 pieds à toit ouvert, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft flat-rack container, typical values</source>
      <translation>Conteneur flat rack 20 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft flat-rack container, typical values</source>
      <translation>Conteneur flat rack 40 pieds, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C745 on a three-axle truck, typical values</source>
      <translation>Caisse mobile C745 sur porteur à trois essieux, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C782 on a three-axle truck, typical values</source>
      <translation>Caisse mobile C782 sur porteur à trois essieux, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, medium, typical values</source>
      <translation>Fourgon moyen, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, long, typical values</source>
      <translation>Fourgon long, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>3.5 t box van with a tail lift, typical values</source>
      <translation>Fourgon de 3,5 t à hayon, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Palette Europe, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Palette industrielle, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Demi-palette, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palette 48 × 40 po, valeurs usuelles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Palette australienne, valeurs usuelles</translation>
    </message>
  </context>
</TS>
