<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>lines open at the door: {count}</source>
      <translation>líneas abiertas en la puerta: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces out of reach: {count}</source>
      <translation>bultos fuera de alcance: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces with no room under the door header: {count}</source>
      <translation>bultos sin espacio bajo el dintel: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>heavy pieces on light ones: {count}</source>
      <translation>bultos pesados sobre ligeros: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces that may be crushed: {count}</source>
      <translation>bultos que pueden aplastarse: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pallets off centre: {count}</source>
      <translation>palés descentrados: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Less safe ({what}).</source>
      <translation>Menos seguro ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Harder to load ({what}).</source>
      <translation>Más difícil de cargar ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Nothing left behind</source>
      <translation>Nada queda sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{volume} more loaded</source>
      <translation>{volume} más cargados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{count} vehicles fewer, saving {money}</source>
      <translation>{count} vehículos menos, ahorra {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>One vehicle fewer, saving {money}</source>
      <translation>Un vehículo menos, ahorra {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Saving {money}</source>
      <translation>Ahorra {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file}: es demasiado grande para la memoria de este equipo. Divida el trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>La tarea en segundo plano terminó de forma inesperada. Puede que al equipo le falte memoria.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>Something went wrong ({cause}). The details are in {log}</source>
      <translation>Algo ha fallado ({cause}). Los detalles están en {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file}: no indica ningún vehículo. Añada uno, como --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Good practice has a price here. {gain}, with --practice off.</source>
      <translation>Las buenas prácticas tienen aquí un precio. Con --practice off: {gain}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>A longer search may find a better plan.</source>
      <translation>Una búsqueda más larga puede encontrar un plan mejor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule of its job, but good practice objects.</source>
      <translation>El plan no incumple ninguna regla de su trabajo, pero va contra las buenas prácticas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>El plan no incumple ninguna regla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, safety: {text}</source>
      <translation>Precaución, seguridad: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, ease of loading: {text}</source>
      <translation>Precaución, facilidad de carga: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Note: {text}</source>
      <translation>Nota: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .html, .xlsx or .csv.</source>
      <translation>{file}: indique un nombre que termine en .pdf, .html, .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file}: no contiene ningún plan. Cree uno con "loadplanner plan".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file}: su carpeta no existe. Créela o elija otra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file}: es el propio archivo de pedidos. Indique otro nombre en --out.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>Give {option} once for each --size, in the same order.</source>
      <translation>Indique {option} una vez por cada --size, en el mismo orden.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>A set is counted loose. Leave out --pallet.</source>
      <translation>Un juego se cuenta suelto. Omita --pallet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>“{text}” cannot be read. Write it with its unit, as in {example}.</source>
      <translation>No se puede leer «{text}». Escríbalo con su unidad, como {example}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>There is no pallet "{name}". Choose from {names}.</source>
      <translation>No existe el palé «{name}». Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>Se usan las correcciones guardadas para este formato. --fresh las omite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Aviso: {message}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator admite un carácter, "tab" o "space".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.</source>
      <translation>--answer {flag}: escriba PREGUNTA=RESPUESTA, como lo muestra el mensaje de la pregunta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>This file raises no question "{name}", so its answer is not used.</source>
      <translation>Este archivo no plantea la pregunta «{name}», así que su respuesta no se usa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: choose from {list}.</source>
      <translation>--answer {flag}: elija entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag}: escriba COLUMNA=SIGNIFICADO, con uno de estos: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag}: "{unit}" no es una unidad para esa columna.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag}: la tabla no tiene la columna "{name}". Indique su letra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Hoja "{name}"</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>kept as text</source>
      <translation>se conserva como texto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>Se omite la fila {row}: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Otras filas omitidas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Líneas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name}: {own} (el archivo indica {stated})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Vehículos: {list}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Palés montados: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Cajas de paquetería: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Bultos por grupaje: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Consignments with {carrier}: {count}</source>
      <translation>Envíos con {carrier}: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Los precios predefinidos son ejemplos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Sin cargar: {count} × {goods}: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Otras líneas sin cargar: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Cargado: {volume}, óptimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Cargado: {volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Coste: {cost}, óptimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Coste: {cost}; ningún plan cuesta menos de {bound}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Coste: {cost}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/sheets.py" />
      <source>{flag}: give a number from {least} to {most}.</source>
      <translation>{flag}: indique un número de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>This spot is behind goods that are loaded already.</source>
      <translation>Este sitio queda detrás de mercancía ya cargada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>With this here, no loading order keeps every piece within reach.</source>
      <translation>Con esto aquí, ningún orden de carga deja todos los bultos al alcance.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>LTL</source>
      <translation>Grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the courier</source>
      <translation>paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the dock</source>
      <translation>muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: new, to {target}.</source>
      <translation>{goods}: nuevo, ahora en {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: gone from {source}.</source>
      <translation>{goods}: ya no va, antes en {source}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: from {source} to {target}.</source>
      <translation>{goods}: de {source} a {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>No customer</source>
      <translation>Sin cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{count} pieces for {customers}</source>
      <translation>{count} bultos para {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is added, {fill} full.</source>
      <translation>Se añade {vehicle}, lleno al {fill}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} no longer goes.</source>
      <translation>{vehicle} ya no sale.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} is restacked.</source>
      <translation>El palé {name} se vuelve a apilar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} goes from {before} boxes to {count}.</source>
      <translation>El palé {name} pasa de {before} cajas a {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is rearranged (pieces moved: {count}).</source>
      <translation>{vehicle} se reorganiza (bultos movidos: {count}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>The cost is the same.</source>
      <translation>El coste es el mismo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} more.</source>
      <translation>Cuesta {amount} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} less.</source>
      <translation>Cuesta {amount} menos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>and {count} more</source>
      <translation>y {count} más</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>a pallet</source>
      <translation>palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>The order</source>
      <translation>El pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>its carrier was removed</source>
      <translation>se quitó su transportista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} no tiene tarifa de grupaje. Introduzca una en Clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Un palé no puede ir en una caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Ninguna caja tiene precio para la zona de este cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} no admite esto. {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/dock.py" />
      <source>taken out by hand</source>
      <translation>retirado a mano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>not planned yet</source>
      <translation>aún sin planificar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>se quitó su vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle is out today</source>
      <translation>su vehículo no está disponible hoy</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Seleccione primero un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>La selección está bloqueada. Desbloquéela para moverla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Este vehículo está bloqueado. Desbloquéelo para cambiar su carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} debe ir con su largo en el sentido del vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} no puede apoyarse sobre otra cara.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>Según las reglas, en {vehicle} hay sitio para {found} de {wanted}. Fije la mercancía a camión y vuelva a planificar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>fijado; vuelva a planificar para enviarlo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>{name} está fijado a otro modo de envío. Quite primero la fijación.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>{name} debe paletizarse primero. Vuelva a planificar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>No hay sitio para avanzar más en esa dirección.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>Row {row}</source>
      <translation>Fila {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{new} pieces, and {old} before</source>
      <translation>{new} bultos, antes {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{customer}: stop {new}, and {old} before</source>
      <translation>{customer}: parada {new}, antes {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} sobresaldría del palé {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>built by hand</source>
      <translation>montado a mano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>modificado tras planificar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reloading.py" />
      <source>taken out by the repair</source>
      <translation>retirado al reparar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the sheets of {names}</source>
      <translation>las hojas de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the labels of {names}</source>
      <translation>las etiquetas de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the LTL list</source>
      <translation>la lista de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the carton slips</source>
      <translation>las hojas de las cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Print again: {papers}.</source>
      <translation>Vuelva a imprimir: {papers}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Nothing needs printing again.</source>
      <translation>No hay que volver a imprimir nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Throw away the papers of {names}.</source>
      <translation>Deseche los papeles de {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/restacking.py" />
      <source>makes up a whole stock pallet</source>
      <translation>completa un palé de almacén</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>These goods are all in {vehicle} already.</source>
      <translation>Toda esta mercancía ya está en {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>No way was found to fit these goods into {vehicle} under the rules.</source>
      <translation>No se ha encontrado cómo meter esta mercancía en {vehicle} según las reglas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>That would break a rule. {problem}</source>
      <translation>Eso incumpliría una regla. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>Some of these goods are locked in {vehicle}.</source>
      <translation>Parte de esta mercancía está bloqueada en {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>no room in the planned vehicles</source>
      <translation>no hay sitio en los vehículos planificados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>There is no further wall that way.</source>
      <translation>No hay otra pared en esa dirección.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select two pieces first: hold Ctrl and click the second.</source>
      <translation>Seleccione primero dos bultos: mantenga Ctrl y haga clic en el segundo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>No way was found to stow these two lines the other way round.</source>
      <translation>No se ha encontrado cómo estibar estas dos líneas al revés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select a piece in each of the two first: hold Ctrl and click the second.</source>
      <translation>Seleccione primero un bulto de cada uno: mantenga Ctrl y haga clic en el segundo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>That would move locked pieces. Unlock them first.</source>
      <translation>Eso movería bultos bloqueados. Desbloquéelos primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>found no room after the swap</source>
      <translation>sin sitio tras el intercambio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>One of these walls stands on the other, so they cannot change places.</source>
      <translation>Una de estas paredes se apoya en la otra, así que no pueden intercambiarse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>its pallet was taken apart</source>
      <translation>su palé se ha deshecho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>no encontró sitio en el otro vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Ningún hueco de este vehículo cumple las reglas. Arrastre el bulto dentro para ver por qué.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} no tiene medidas, así que solo puede ir por paquetería o grupaje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>No se puede guardar {file} ({reason}). No se ha sobrescrito nada. Revise la carpeta, libere espacio o cierre el programa que lo tiene abierto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>No se puede guardar {file}, porque no es un archivo normal. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} es de solo lectura. Guarde con otro nombre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/postcodes.py" />
      <source>{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.</source>
      <translation>{cell} no es el comienzo de un código postal. Escríbalos como LS, YO1-8 o 20-24, o * para todos los demás.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights say where each band starts. Give each price the weight up to which it holds.</source>
      <translation>Los pesos indican dónde empieza cada tramo. Indique para cada precio el peso hasta el que vale.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>These are prices per weight, and a carrier's card needs the price of a whole consignment. Enter them as a customer's LTL tariff, under Customers.</source>
      <translation>Son precios por peso, y la tarifa de un transportista necesita el precio del envío entero. Introdúzcalos como tarifa de grupaje en Clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Falta el precio. Introdúzcalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} has no upper limit, and is left out.</source>
      <translation>{cell} no tiene límite superior y se omite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights name no unit, and are read in {unit}.</source>
      <translation>Los pesos no indican unidad y se leen en {unit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is not a number of pallets. Correct it.</source>
      <translation>{cell} no es un número de palés. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The prices are read as per pallet, and multiplied by the number of pallets.</source>
      <translation>Los precios se leen por palé y se multiplican por el número de palés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is taken to hold for up to {count} pallets.</source>
      <translation>Se supone que {cell} vale hasta {count} palés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is no more than the step before it. Sort the steps.</source>
      <translation>{cell} no es mayor que el tramo anterior. Ordene los tramos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>clipboard</source>
      <translation>portapapeles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", or "Weight up to (kg)", with a row or column of prices for each zone.</source>
      <translation>{file}: no se encontró ninguna tarifa. Necesita encabezados como «1 palé» y «2 palés», o «Peso hasta (kg)», con una fila o columna de precios por zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>No postcodes were found for these zones. Copy each zone's name with its postcodes.</source>
      <translation>No se encontraron códigos postales para estas zonas. Copie el nombre de cada zona con sus códigos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: is too large for a rate card. Copy the prices alone.</source>
      <translation>{file}: es demasiado grande para una tarifa. Copie solo los precios.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>{cell} is read as: {meaning}</source>
      <translation>{cell} se lee como: {meaning}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a surcharge of {share}</source>
      <translation>un recargo del {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {weight} a pallet</source>
      <translation>como máximo {weight} por palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {height} high</source>
      <translation>como máximo {height} de alto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>no price under {price}</source>
      <translation>ningún precio por debajo de {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a fee of {price} on every consignment</source>
      <translation>un cargo de {price} en cada envío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/spots.py" />
      <source>{file}, cell {cell}</source>
      <translation>{file}, celda {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>It is not clear which numbers are the zones. Write "Zone" before each of them.</source>
      <translation>No está claro qué números son las zonas. Escriba «Zona» delante de cada uno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This price has no weight or number of pallets. Fill that in.</source>
      <translation>Este precio no tiene peso ni número de palés. Indíquelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This zone already has a price for that step. Keep one of the two.</source>
      <translation>Esta zona ya tiene un precio para ese tramo. Deje uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>La fórmula {cell} no tiene valor guardado. Abra el archivo en un programa de hojas de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>La celda contiene el error {cell}. Corrija su fórmula o escriba el valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} es una fecha u hora. Dé formato de número a la columna y vuelva a escribir el valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} no es un número. Escriba un solo número, con o sin unidad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} puede significar {small} o {large}. Indique cuál es el separador decimal o escríbalo de otra forma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} no es ni sí ni no. Escriba uno de los dos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} no son tres medidas. Escríbalas como 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a diameter and a height. Write them as Ø58 × 88.</source>
      <translation>{cell} no es un diámetro y una altura. Escríbalos como Ø58 × 88.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} no es un número entero. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} tiene una unidad que no corresponde aquí. Corríjala.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} no se reconoce aquí. Elija entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} debe ser un número, escrito sin comillas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} debe ser un número entero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} debe ser uno de estos: {options}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} debe ser un texto entre comillas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} debe ser true o false.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a pair, in square brackets.</source>
      <translation>{value} debe ser un par, entre corchetes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} debe ser una lista de {count} números.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} debe ser una lista, entre corchetes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} debe ser una entrada, entre llaves.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Esto tiene más de {most} niveles de anidación.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Esta clave no se reconoce. Escriba "{key}" si se refiere a ella.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Falta esta clave. ¿Está escrita aquí como "{key}"?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Falta esta clave. Añádala.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This</source>
      <translation>Esto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>No se puede abrir {file} ({reason}). Revise el nombre y la carpeta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} supera el límite de {limit} MB de un archivo de trabajo. Divida el trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, línea {line}: no es texto UTF-8. Guarde el archivo de trabajo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} no indica unidades. Añada {example}, o las suyas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} indica pesos sin unidad. Añada "weight": "kg", o la suya, a "units".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} no es un archivo de trabajo de LoadPlanner, que lleva "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} no tiene una versión válida. Escriba "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} se guardó con un LoadPlanner más reciente, en la versión de formato {version}; este lee hasta la versión {known}. Actualice LoadPlanner para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file}: y al menos {more} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, línea {line}: {value} no es un número. Sustitúyalo por el valor real.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file}: la clave "{key}" aparece dos veces en una entrada. Conserve la correcta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} está vacío.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} contiene más de {most} valores. Divida el trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, línea {line}, columna {column}: {fault}. El archivo está truncado o no es un archivo de trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} tiene demasiada anidación o un número interminable; no es un archivo de trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file}: indique un nombre que termine en .loadplan, .xlsx o .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file}: no se puede abrir ({why}). Revise el nombre y la carpeta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Los clientes se leen de las filas que hay entre las líneas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} se lee como {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>La tabla no tiene la columna {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} se lee como la cantidad, y {other} no.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?</source>
      <translation>Las columnas {first} y {second} parecen ambas «{meaning}» y difieren. ¿Cuál se debe leer?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Lines that name no customer go to the first stop. Rows: {rows}.</source>
      <translation>Las líneas sin cliente van a la primera parada. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} tiene otra parada en otro lugar. Asígnele una sola.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}, parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Stop {stop}</source>
      <translation>Parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{column} names several places, such as {one} and {other}. May their goods share a vehicle?</source>
      <translation>{column} indica varios lugares, como {one} y {other}. ¿Pueden sus mercancías compartir vehículo?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Yes, as drops</source>
      <translation>Sí, como paradas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>No, keep them apart</source>
      <translation>No, mantenerlas separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Keep as text</source>
      <translation>Conservar como texto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/contents.py" />
      <source>{cell} is not applied, as row {row} says otherwise of this package.</source>
      <translation>{cell} no se aplica, pues la fila {row} dice otra cosa de este bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>No existe la unidad "{unit}". Elija entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Pieces to load</source>
      <translation>Bultos a cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Units inside: each row is one package</source>
      <translation>Unidades contenidas: cada fila es un bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Does {column} count the pieces to load or the units inside?</source>
      <translation>¿{column} cuenta los bultos a cargar o las unidades contenidas?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row has a package number in {column}.</source>
      <translation>Cada fila tiene un número de bulto en {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Is {cell} in {column} a range of package numbers, or a label?</source>
      <translation>¿{cell} en {column} es un intervalo de números de bulto o una etiqueta?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A range: count the packages</source>
      <translation>Un intervalo: contar los bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A label</source>
      <translation>Una etiqueta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>{count} se lee como los bultos a cargar, y {units} como las unidades que contienen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>Las medidas son las de un bulto, así que {column} se lee como bultos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row names a package in {column}.</source>
      <translation>Cada fila nombra un bulto en {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Many rows are the same, as in a list with a row for each package.</source>
      <translation>Muchas filas son iguales, como en una lista con una fila por bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>One article has several sizes, and its weight follows the quantity.</source>
      <translation>Un artículo tiene varias medidas y su peso sigue a la cantidad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} parece una numeración de bultos, pero se lee como los bultos a cargar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} cuenta palés o bultos distintos de los medidos. Indique qué columna cuenta estos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>{column} se lee como unidades, que se embalan según el maestro de artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Units inside, in all</source>
      <translation>Total de unidades contenidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Esta línea tiene unidades pero no bultos, así que no se carga nada de ella.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>Falta la cantidad. Escríbala, o ponga 0 para omitir la fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has packages of its own</source>
      <translation>Cada fila tiene sus propios bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The rows share their packages</source>
      <translation>Las filas comparten sus bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The package number {cell} repeats. Are these the same packages?</source>
      <translation>El número de bulto {cell} se repite. ¿Son los mismos bultos?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>If so, give them one row, with their whole weight.</source>
      <translation>Si es así, póngalos en una sola fila, con todo su peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Packed with row {row}</source>
      <translation>Embalado con la fila {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} unidades a {each} por bulto dejan un bulto incompleto, que cuenta como entero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>These package numbers overlap or run backwards. Correct them, or add a count.</source>
      <translation>Estos números de bulto se solapan o van hacia atrás. Corríjalos o añada una cantidad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Los bultos se cuentan a partir de los números de bulto de {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.</source>
      <translation>{column} da {count} bultos, pero {source} da {other}. ¿Cuál es correcto? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has that many</source>
      <translation>Cada fila tiene esa cantidad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>They share it evenly</source>
      <translation>La comparten por igual</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.</source>
      <translation>Una cantidad en {column} vale para varias filas con medidas propias. ¿La comparten? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>El punto se lee como separador decimal, porque si no las cifras no tienen sentido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>La coma se lee como separador decimal, porque si no las cifras no tienen sentido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>{cell} is a range. Take the upper figure? Rows: {rows}.</source>
      <translation>{cell} es un intervalo. ¿Tomar la cifra superior? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>Take the upper figure</source>
      <translation>Tomar la cifra superior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>{count} of {all} cells in {column} cannot be read as "{meaning}". Does it hold something else? The first: {fault}</source>
      <translation>{count} de {all} celdas de {column} no se pueden leer como «{meaning}». ¿Contiene otra cosa? La primera: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Point: 1.5</source>
      <translation>Punto: 1.5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Comma: 1,5</source>
      <translation>Coma: 1,5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Leave these rows out</source>
      <translation>Omitir estas filas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>This article is left out: {fault}</source>
      <translation>Este artículo se omite: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} no tiene unidad. Rellene la columna de unidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>Las medidas se leen en {unit}, lo que da los volúmenes de {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?</source>
      <translation>Las medidas figuran en {stated}, pero {column} solo concuerda con {unit}. ¿En qué unidad están?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>{column} no se lee, porque sus celdas no corresponden a "{meaning}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Una celda vacía en {column} se lee como no.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazard_classes.py" />
      <source>{cell} is not a hazard class. Type it as 3 or 6.1.</source>
      <translation>{cell} no es una clase de peligro. Escríbala como 3 o 6.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.</source>
      <translation>Las mercancías peligrosas sin clase no se separan de nada. Añada la clase. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Import them without a class</source>
      <translation>Importarlas sin clase</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Some goods must be kept from food, but no line is marked as food. Give food the class "food".</source>
      <translation>Algunas mercancías deben ir separadas de los alimentos, pero ninguna línea está marcada como alimento. Dé a los alimentos la clase «food».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Classes that may not travel together are kept apart, as at sea.</source>
      <translation>Las clases que no pueden viajar juntas se separan, como en el transporte marítimo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>Las medidas se toman de la hoja "{name}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>No contiene nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>No se reconoce ningún encabezado. Indique qué contiene cada columna.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>No se encontró un encabezado como Referencia, Largo, Ancho, Alto, Cantidad. Indique qué contiene cada columna.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Not stackable</source>
      <translation>No apilable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Pallet may not be double-stacked</source>
      <translation>Palé no remontable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most layers</source>
      <translation>Capas máx.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most weight on top</source>
      <translation>Peso máx. encima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Fragile</source>
      <translation>Frágil</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>This side up</source>
      <translation>Este lado arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>On edge</source>
      <translation>De canto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Floor only</source>
      <translation>Solo en suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Food</source>
      <translation>Alimentos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apart from food</source>
      <translation>Separado de alimentos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Hazard class</source>
      <translation>Clase de peligro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load last</source>
      <translation>Cargar al final</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load first</source>
      <translation>Cargar primero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Filler</source>
      <translation>Relleno</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.</source>
      <translation>{text} parece un límite y no se aplica. Póngalo a mano. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}". Rows: {rows}.</source>
      <translation>{text} pide «{setting}». Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Do not apply</source>
      <translation>No aplicar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} is not applied. Check which lines it concerns.</source>
      <translation>{text} no se aplica. Compruebe a qué líneas afecta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to every line</source>
      <translation>Aplicar a todas las líneas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines it names</source>
      <translation>Aplicar a las líneas que nombra</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines below</source>
      <translation>Aplicar a las líneas de abajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the line above</source>
      <translation>Aplicar a la línea de arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}".</source>
      <translation>{text} pide «{setting}».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/joining.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file}: es de un LoadPlanner más reciente. Actualice LoadPlanner para usarlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file}: no se pueden leer las correcciones guardadas. Elimine este archivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} the number of layers in all, or the number on top?</source>
      <translation>¿{column} es el número total de capas o el número de bultos encima?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Layers in all (0: no limit)</source>
      <translation>Capas en total (0: sin límite)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Pieces on top (0: none)</source>
      <translation>Bultos encima (0: ninguno)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} how far a nested piece sinks in, or the height that it adds?</source>
      <translation>¿{column} es lo que se hunde una pieza encajada o la altura que añade?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a hazard, and is not understood. Say what it holds.</source>
      <translation>{column} parece un peligro y no se entiende. Indique qué contiene.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a limit, and is not understood. Say what it holds.</source>
      <translation>{column} parece un límite y no se entiende. Indique qué contiene.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Ninguna columna da medidas y el maestro de artículos no conoce ninguno de estos artículos. Indique qué columnas contienen las medidas o añada los artículos al maestro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>No se encontró columna para: {list}. Indique en qué columnas están.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Falta el peso, así que {name} cuenta como si no pesara nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>{name} no tiene "{side}". Escríbalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} tiene volumen pero no medidas, lo que solo se admite en paquetería. Escriba sus medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} no tiene medidas, ni aquí ni en el maestro de artículos. Añádalas u omita la fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} no es un número de bulto ni un intervalo como 1-5. Escríbalo como texto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} es una medida inverosímil para un bulto. Revise las cifras y su unidad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} por bulto es una densidad de {density} kg/m³, más que el plomo. Revise las unidades y si el peso es el de la línea.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} por bulto es una densidad de {density} kg/m³, menos que la espuma. Revise el peso y las unidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file}: y {count} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Answer: {answer}.</source>
      <translation>Respuesta: {answer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Largo × ancho × alto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Peso de la línea</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Peso por unidad contenida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Volumen de la línea</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Unidades por bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Números de bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Último número de bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Unidad de las medidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Unidad del peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Stop</source>
      <translation>Parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Se puede tumbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>No se puede girar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Most pieces on top</source>
      <translation>Máx. bultos encima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Piles of their own kind</source>
      <translation>Pilas del mismo artículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Highest pile</source>
      <translation>Altura máx. de pila</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Height added when nested</source>
      <translation>Altura añadida al encajar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>UN number</source>
      <translation>Número ONU</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Dangerous goods</source>
      <translation>Mercancías peligrosas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases in a layer × layers</source>
      <translation>Cajas por capa × capas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases on a pallet</source>
      <translation>Cajas por palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Delivery date</source>
      <translation>Fecha de entrega</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Customer number</source>
      <translation>Número de cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Route</source>
      <translation>Ruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Postcode</source>
      <translation>Código postal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Address</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Town</source>
      <translation>Población</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Destination</source>
      <translation>Destino</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file}: supera el límite de {count} líneas de pedido. Divídalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>No hay líneas de pedido bajo el encabezado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>También se leen las filas ocultas o filtradas: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>El texto se lee como {encoding}. Compruebe que los nombres se ven bien.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Esta fila tiene más celdas que el encabezado. Ponga entre comillas la celda que contenga el separador.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>La última fila es más corta que las demás. Compruebe que el archivo no está truncado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Omitida por usted</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>La cantidad es 0</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Empty</source>
      <translation>Vacía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Encima del encabezado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Esta fila contiene números pero está encima del encabezado, así que se omite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The header again</source>
      <translation>Encabezado repetido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The title again</source>
      <translation>Título repetido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Another header</source>
      <translation>Otro encabezado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Aquí empieza una tabla con otro encabezado. Pásela a un archivo aparte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A note</source>
      <translation>Una nota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Sin medidas ni cantidad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} no tiene medidas ni cantidad y se omite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Esta fila se lee como mercancía, aunque figura como total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A total</source>
      <translation>Un total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Esta fila tiene peso pero no bulto propio. Sume su peso a la fila {row} o indique sus medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Esta fila no tiene bulto propio y se considera embalada con la fila {row}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Do the blank cells in {column} repeat the one above? Rows: {rows}.</source>
      <translation>¿Las celdas vacías de {column} repiten la de arriba? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They repeat it</source>
      <translation>La repiten</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They are empty</source>
      <translation>Están vacías</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another date</source>
      <translation>Otra fecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several dates: {list}. All are read; you can take one.</source>
      <translation>Las líneas son de varias fechas: {list}. Se leen todas; puede elegir una.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another route</source>
      <translation>Otra ruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several routes: {list}. All are read; you can take some.</source>
      <translation>Las líneas son de varias rutas: {list}. Se leen todas; puede elegir algunas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>{what}: no line has {value}. The file has: {list}.</source>
      <translation>{what}: ninguna línea tiene {value}. El archivo tiene: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sets.py" />
      <source>{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.</source>
      <translation>{name} es una de varias cajas de un producto. ¿Mantenerlas como juegos completos en cada vehículo? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file}: no tiene la hoja "{name}". Sus hojas son: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Import them together, or choose one.</source>
      <translation>Las hojas {list} contienen todas líneas de pedido. Impórtelas juntas o elija una.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>All together</source>
      <translation>Todas juntas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>Only "{name}"</source>
      <translation>Solo «{name}»</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>As layers, {column} gives piles higher than any vehicle. Say what it holds.</source>
      <translation>Como capas, {column} da pilas más altas que cualquier vehículo. Indique qué contiene.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do not double-stack the pallet</source>
      <translation>No remontar el palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on this case</source>
      <translation>Nada sobre esta caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.</source>
      <translation>Estas cajas son «no apilables», pero van en capas o soportan un peso. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.</source>
      <translation>¿«No apilable» se refiere al palé montado o a cada caja? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.</source>
      <translation>¿Las mercancías no apilables se apilan sobre sí mismas, hasta {column}? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on top</source>
      <translation>Nada encima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not the cases in a layer times the layers. Rows: {rows}.</source>
      <translation>{column} no es las cajas por capa por las capas. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The layers are right</source>
      <translation>Las capas son correctas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Use no stock pallet for them</source>
      <translation>No usar palé de almacén para ellas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>{column} no se lee, porque no indica ninguno de los tipos de palé {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The pallet type {name} is not known. Which pallet are these cases built onto?</source>
      <translation>El tipo de palé {name} no se conoce. ¿Sobre qué palé se montan estas cajas?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.</source>
      <translation>Las mercancías del tamaño de su palé se leen como palés ya montados. Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{cell} is not cases in a layer × layers. Write them as 8 × 5.</source>
      <translation>{cell} no es cajas por capa × capas. Escríbalo como 8 × 5.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>El total del archivo es {stated}, pero sus líneas suman {own}. Compruebe si hay filas que faltan o mal leídas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The lines are right</source>
      <translation>Las líneas son correctas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is the number of its rows.</source>
      <translation>El total del archivo es el número de sus filas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/table.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} y {count} más</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>El archivo da {column} en {unit}, así que no se le aplica {given}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>El archivo no indica unidad para {columns}. Elija entre {units}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{cell} is read in {unit}, though its column is in {stated}.</source>
      <translation>{cell} se lee en {unit}, aunque su columna está en {stated}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>{column} se lee en {unit}, como indica el texto que rodea la tabla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>Not used for planning, and kept with each line as text: {list}.</source>
      <translation>No se usa para planificar y se conserva como texto en cada línea: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>No se encontró la cantidad. Indique si {column} es la cantidad o debe ignorarse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Ninguna columna da la cantidad, así que cada fila es un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>No se encontró el peso, y {column} no se lee. Si es el peso, indíquelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>{column} dice sí o no, y no se lee. Si es una regla de carga, indíquelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>La cantidad está en {cell}, pero se lee como bultos. Revísela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>{column} no se lee: no tiene unidad y no concuerda con las medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>El archivo indica {stated}, pero las medidas dan {volume}. Revise las medidas, su unidad y la cantidad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>Rows: {rows}.</source>
      <translation>Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The sizes are right</source>
      <translation>Las medidas son correctas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>{column} se lee como "{meaning}", lo que concuerda con los demás pesos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>{column} se lee como "{meaning}", lo que da el total del archivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>{column} se lee como "{meaning}", como indica el texto que rodea la tabla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One piece</source>
      <translation>Un bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>The whole line</source>
      <translation>Toda la línea</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One unit inside</source>
      <translation>Una unidad contenida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>{column} se lee como "{meaning}", lo único que cuadra con las medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>{column} se lee como el peso de un bulto, no de la línea.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>{column} se lee como "{meaning}", igual que el volumen contiguo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Como peso de un bulto, da una densidad inverosímil. Corríjalo o indique si {column} es el peso de un bulto o de toda la línea.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} puede ser el peso de un bulto o de toda la línea. Indique cuál.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} puede ser el peso de un bulto o de una unidad contenida. Indique cuál.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>El archivo solo da el peso neto, así que no se cuenta el embalaje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Ninguna columna da las unidades contenidas, así que su peso no sirve.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by volume</source>
      <translation>Repartirlo por volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by pieces</source>
      <translation>Repartirlo por bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>It is the weight of each piece</source>
      <translation>Es el peso de cada bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The other weights are missing</source>
      <translation>Faltan los demás pesos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>One weight stands for several lines. How is it shared among them? Rows: {rows}.</source>
      <translation>Un peso vale para varias líneas. ¿Cómo se reparte? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The weights in {column} suit one package in each row.</source>
      <translation>Los pesos de {column} corresponden a un bulto por fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>{column} and {other} give different weights. Which is right? Rows: {rows}.</source>
      <translation>{column} y {other} dan pesos distintos. ¿Cuál es correcto? Filas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Faltan las unidades contenidas, así que el bulto no tiene peso. Escríbalas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>No existe el vehículo predefinido "{name}". Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>No se encontró una tabla de tarifas. Copie una columna de pesos junto con sus columnas de precios.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} no es un peso. Indique para cada precio el peso hasta el que se aplica.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} no es mayor que el peso anterior. Ordene los pesos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Fila {row}, columna {column}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file}: llega hasta la celda {cell}, lo que supera el límite de {cells} celdas o {rows} filas. Elimine las celdas sueltas o copie las líneas de pedido a un archivo nuevo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>No existe la codificación "{name}". Elija entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, línea {line}: no es texto {encoding} o está truncado. Elija la codificación correcta o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>celda {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>row {row}</source>
      <translation>fila {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>column {column}</source>
      <translation>columna {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>hoja "{name}"</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, línea {line}: contiene un carácter NUL. Elimínelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file}: no es un libro ni una tabla en texto plano. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file}: supera el límite de {size} MB de un archivo de pedidos. Divídalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file}: está truncado, dañado, protegido con contraseña o no es un libro. Ábralo en un programa de hojas de cálculo y guárdelo como .xlsx sin contraseña.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file}: descomprimido supera el límite de {size} MB. Divídalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file}: supera el límite de {count} hojas. Divídalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, fila {row}: hay comillas sin cerrar o el archivo está truncado. Corrija la fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder}: no se puede crear ({why}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/leaf_cells.py" />
      <source>{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.</source>
      <translation>{cell} no son pares. Escríbalos como 6.1 / food; 3 / 5.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Peso ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Artículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Description</source>
      <translation>Descripción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Customer</source>
      <translation>Cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Desde el frente ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Desde la izquierda ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Desde el suelo ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>A lo largo ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>A lo ancho ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>A lo alto ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Volumen ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Enviado en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Reglas incumplidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cautions</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Lista de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Palés montados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Cajas preparadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>Por grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carrier</source>
      <translation>Transportista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>No enviado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Grupaje a {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Cajas de paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palé {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Esta hoja no se lee, porque no sigue el formato de la plantilla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Falta el ajuste "{name}". Añádalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} no es una regla. Cámbielo por una de estas: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>{entry} no tiene "{name}". Añádalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Este libro es de un LoadPlanner más reciente. Actualice LoadPlanner para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Esta hoja no se lee, porque no tiene una columna titulada "{name}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>La columna {name} no se lee. La plantilla muestra los encabezados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} no tiene unidad. Añada una a su encabezado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Article</source>
      <translation>Artículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Pieces ordered</source>
      <translation>Bultos pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Net weight</source>
      <translation>Peso neto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Gross weight</source>
      <translation>Peso bruto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Packing list</source>
      <translation>Lista de empaque</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>VGM worksheet</source>
      <translation>Hoja de cálculo de VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Courier</source>
      <translation>Paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Shipments</source>
      <translation>Envíos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Plate or container no.</source>
      <translation>Matrícula o n.º de contenedor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Seal no.</source>
      <translation>N.º de precinto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>La referencia del artículo. Puede figurar en varias líneas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Un nombre de la hoja Customers. Déjelo vacío si solo hay uno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>De un bulto, con su embalaje. Deje las medidas vacías si el artículo está en el maestro de artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Si rellena esta hoja, incluya todos los clientes que figuran en los pedidos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Para cada tramo adicional, añada una fila con el mismo cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Elija uno predefinido y deje sus medidas vacías, o escriba un nombre y las medidas interiores.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Por vehículo. Para una ruta, añada una columna como "Cost 40HC" a la hoja Customers.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Elija uno predefinido y deje sus medidas vacías, o describa el palé vacío.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Una caja de paquetería. Ponga una fila por cada tramo de su tarifa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Rellene la hoja Orders: una fila por artículo, con sus medidas y el peso de un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>Las demás hojas pueden quedar vacías. Los vehículos también se pueden elegir en LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Señale un encabezado para ver su nota. Puede eliminar las columnas que no necesite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Para usar otra unidad, cámbiela en el encabezado: mm, cm, m, in o ft, y g, kg, t o lb.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>No es obligatorio usar este formulario. LoadPlanner lee la mayoría de las listas de embalaje tal cual.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>Cómo rellenar este libro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>A short name that no other row has.</source>
      <translation>Un nombre corto que no tenga ninguna otra fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} needs the customer's postcode.</source>
      <translation>{carrier} necesita el código postal del cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {postcode}.</source>
      <translation>{carrier} no tiene precio para {postcode}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece heavier than {limit}.</source>
      <translation>{carrier} no acepta palés ni bultos de más de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece higher than {limit}.</source>
      <translation>{carrier} no acepta palés ni bultos de más de {limit} de alto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {count} pallets or pieces.</source>
      <translation>{carrier} no tiene precio para {count} palés o bultos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {weight}.</source>
      <translation>{carrier} no tiene precio para {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Up to</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Postcodes</source>
      <translation>Códigos postales</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by pallets</source>
      <translation>Precios por palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by weight</source>
      <translation>Precios por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Rate card</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Surcharge</source>
      <translation>Recargo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to the price in the table, as for fuel.</source>
      <translation>Se suma al precio de la tabla, como el de combustible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Fee</source>
      <translation>Cargo fijo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to each consignment, after the surcharge.</source>
      <translation>Se suma a cada envío, después del recargo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Heaviest pallet</source>
      <translation>Palé más pesado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Empty means no limit.</source>
      <translation>Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Highest pallet</source>
      <translation>Alto máx. palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Deck included.</source>
      <translation>Base del palé incluida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>El peso máximo del tramo. El del último tramo es el límite de la caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Base price</source>
      <translation>Precio base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>El precio es la base más la tarifa por todo el peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Rate</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Tariff</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>Tramos de peso. El último es el límite de peso de la caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Courier zone</source>
      <translation>Zona de paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Una caja sin zona sirve para todos los clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Length</source>
      <translation>Largo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Width</source>
      <translation>Ancho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Height</source>
      <translation>Alto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Empty weight</source>
      <translation>Peso en vacío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Volumetric divisor</source>
      <translation>Divisor volumétrico</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Por ejemplo, 5000 o 139.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Divisor unit</source>
      <translation>Unidad del divisor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Must go by</source>
      <translation>Debe ir por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Déjelo vacío para que el planificador elija el modo más barato.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Way of shipping</source>
      <translation>Modo de envío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>La parada 1 se descarga primero. Varios clientes pueden compartir parada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>La zona de paquetería. Determina las cajas de esa zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Customers share a vehicle only on the same route.</source>
      <translation>Los clientes comparten vehículo solo en la misma ruta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Carriers price by it.</source>
      <translation>Los transportistas fijan el precio según él.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.</source>
      <translation>Un número de contenedor tiene cuatro letras, la última una U, y siete cifras, como CSQU 305438 3.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>The container number is mistyped: its check digit would be {digit}.</source>
      <translation>El número de contenedor está mal escrito: su dígito de control sería {digit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container, as on its door</source>
      <translation>Tara del contenedor, según su puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare, typical for the type: read the door</source>
      <translation>Tara típica del tipo: léala en la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container: read the door</source>
      <translation>Tara del contenedor: léala en la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Goods with their packaging</source>
      <translation>Mercancía con su embalaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Pallets</source>
      <translation>Palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Dunnage and securing material</source>
      <translation>Material de estiba y de sujeción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Gross mass</source>
      <translation>Masa bruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Article number</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of one piece.</source>
      <translation>De un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>El peso bruto de un bulto, no de toda la línea.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Weight of a piece</source>
      <translation>Peso por bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>Las cajas, cajones o palés a cargar, no las unidades que contienen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A new name is added to the customers.</source>
      <translation>Un nombre nuevo se añade a los clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Solo para paquetería sin medidas, o si el grupaje factura un volumen distinto del que dan las medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Volume of a piece</source>
      <translation>Volumen por bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Sides that may be vertical</source>
      <translation>Lados que pueden ir en vertical</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Los lados que pueden ir en vertical. Vacío significa height (alto): este lado arriba.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May be tipped.</source>
      <translation>Se puede tumbar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Length up</source>
      <translation>De punta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand on its end.</source>
      <translation>El bulto puede apoyarse sobre un extremo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Width up</source>
      <translation>De lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may lie on its side.</source>
      <translation>El bulto puede ir tumbado de lado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Upright</source>
      <translation>De pie</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>El bulto puede ir tal como se ha medido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May turn</source>
      <translation>Girable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Si no, su largo va en el sentido del vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stackable</source>
      <translation>Apilable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Si no, nada se apoya encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nothing on top.</source>
      <translation>Nada encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Bears</source>
      <translation>Soporta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>El peso máximo que puede apoyarse sobre un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {weight} on top.</source>
      <translation>Máx. {weight} encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Cuántos bultos de alto puede tener una pila. Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {value} high.</source>
      <translation>Como máximo {value} alturas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On the floor only.</source>
      <translation>Solo en el suelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Priority</source>
      <translation>Prioridad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Si no cabe todo, los números más altos van primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>Las líneas de un grupo van todas o ninguna.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group kept together</source>
      <translation>Grupo indivisible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On pallet</source>
      <translation>En palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>El tipo de palé en el que se monta antes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet type</source>
      <translation>Tipo de palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Parcel</source>
      <translation>Paquete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It may go by courier carton.</source>
      <translation>Puede ir en caja de paquetería.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May go by courier</source>
      <translation>Puede ir por paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only fragile pieces rest on it.</source>
      <translation>Encima solo van bultos frágiles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Fragile.</source>
      <translation>Frágil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack code</source>
      <translation>Código de apilado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It is stacked only with pieces that have the same code.</source>
      <translation>Solo se apila con bultos del mismo código.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack only with code {value}.</source>
      <translation>Apilar solo con el código {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nests by</source>
      <translation>Encaja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How far it sinks into the piece below. Both need the same stack code.</source>
      <translation>Cuánto entra en el bulto de abajo. Ambos necesitan el mismo código de apilado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces nest.</source>
      <translation>Los bultos encajan entre sí.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A cylinder's length and width are its diameter, and its height is its axis.</source>
      <translation>El largo y el ancho de un cilindro son su diámetro, y el alto es su eje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Box</source>
      <translation>Caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cylinder</source>
      <translation>Cilindro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Classes</source>
      <translation>Clases</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Such as 6.1 or food. The rules say which classes are kept apart.</source>
      <translation>Como 6.1 o food. Las reglas dicen qué clases van separadas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Class {value}.</source>
      <translation>Clase {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Set</source>
      <translation>Juego</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Each vehicle takes the lines of one set in whole sets.</source>
      <translation>Cada vehículo lleva las líneas de un juego en juegos completos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Part of set {value}.</source>
      <translation>Parte del juego {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces per set</source>
      <translation>Bultos por juego</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cases per layer</source>
      <translation>Cajas por capa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of the stock pallet. Whole stock pallets go as they are.</source>
      <translation>Del palé de almacén. Los palés de almacén completos van tal cual.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Layers per pallet</source>
      <translation>Capas por palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Load first or last</source>
      <translation>Cargar primero o al final</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>First is at the front wall, and last is at the door.</source>
      <translation>Primero es junto a la pared frontal, y al final, junto a la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It takes only the room that the other lines leave.</source>
      <translation>Solo ocupa el espacio que dejan las demás líneas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet may carry another</source>
      <translation>El palé admite otro encima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on its pallet, though cases may stand on it.</source>
      <translation>Si no, nada se apoya en su palé, aunque admita cajas encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pick location</source>
      <translation>Ubicación de picking</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Order number</source>
      <translation>Número de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Remark</source>
      <translation>Observación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Other columns</source>
      <translation>Otras columnas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The other cells of the order row.</source>
      <translation>Las demás celdas de la fila del pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance lengthwise</source>
      <translation>Equilibrio longitudinal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>Cuánto puede alejarse del centro el centro de gravedad, por ejemplo 5%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance sideways</source>
      <translation>Equilibrio transversal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap between pieces</source>
      <translation>Holgura entre bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Holgura entre bultos contiguos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap to the walls</source>
      <translation>Holgura a las paredes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap under the roof</source>
      <translation>Holgura bajo el techo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support</source>
      <translation>Apoyo mínimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>La parte de la base de un bulto que debe estar apoyada, por ejemplo 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Unloading</source>
      <translation>Descarga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Accesible: no estorba nada de una parada posterior. Por zonas: un cliente detrás de otro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Any order</source>
      <translation>Cualquier orden</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable</source>
      <translation>Accesible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>In zones</source>
      <translation>Por zonas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most customers per vehicle</source>
      <translation>Máx. clientes por vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Share only whole orders</source>
      <translation>Compartir solo pedidos enteros</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Un cliente que comparte vehículo lleva en él toda su mercancía que va en vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One way per customer</source>
      <translation>Un modo por cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Cada cliente va por entero en vehículo, por entero por grupaje o por entero por paquetería.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Flat top to stack pallets</source>
      <translation>Superficie plana para apilar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Un palé montado soporta otro solo si su cara superior cubre esta parte de la base.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Mixed pallets</source>
      <translation>Palés mixtos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Un palé puede llevar varias líneas de un cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Kept apart</source>
      <translation>Separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pairs of classes that never share a vehicle, a pallet or a carton.</source>
      <translation>Pares de clases que nunca comparten vehículo, palé ni caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reach</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far a loader reaches over what is already loaded.</source>
      <translation>Hasta dónde llega un operario por encima de lo ya cargado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Room under the door header</source>
      <translation>Espacio tras el dintel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece that ends higher than the door needs room inside to be lifted.</source>
      <translation>Un bulto que queda más alto que la puerta necesita espacio dentro para subirlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No heavy on light</source>
      <translation>Nada pesado sobre ligero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No piece rests on a much lighter one, unless that has a stated strength.</source>
      <translation>Ningún bulto se apoya en otro mucho más ligero, salvo que este tenga resistencia indicada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Assumed strength</source>
      <translation>Resistencia supuesta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece with no stated strength bears a column of its own kind this high.</source>
      <translation>Un bulto sin resistencia indicada soporta una columna de su tipo de esta altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Axles at each stop</source>
      <translation>Ejes en cada parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The axle limits also hold after each stop's goods are gone.</source>
      <translation>Los límites por eje se cumplen también tras descargar cada parada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most lines open</source>
      <translation>Máximo de líneas abiertas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How many order lines may be begun and not finished at one time.</source>
      <translation>Cuántas líneas de pedido pueden estar empezadas y sin terminar a la vez.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support on a pallet</source>
      <translation>Apoyo mínimo en el palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Counts as level</source>
      <translation>Cuenta como nivelado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A top this far below a piece still carries it.</source>
      <translation>Una superficie a esta distancia bajo un bulto aún lo sostiene.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pallet balance</source>
      <translation>Equilibrio del palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Job reference</source>
      <translation>Referencia del trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>It is printed on the load sheets.</source>
      <translation>Se imprime en las hojas de carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Enviarlo todo al menor coste o llenar los vehículos disponibles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Lowest cost</source>
      <translation>Menor coste</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Fullest load</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>From weight</source>
      <translation>Desde el peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by volume</source>
      <translation>Grupaje por volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Cualquier tarifa de grupaje habilita el grupaje para este cliente. Cuenta el importe más alto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by weight</source>
      <translation>Grupaje por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>El transportista factura la más alta de sus tarifas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL minimum</source>
      <translation>Mínimo de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by loading metre</source>
      <translation>Grupaje por metro lineal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by pallet space</source>
      <translation>Grupaje por hueco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space length</source>
      <translation>Largo del hueco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space width</source>
      <translation>Ancho del hueco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Carrier stacks up to</source>
      <translation>Transportista apila hasta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL weight breaks</source>
      <translation>Tramos de peso de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Deck height</source>
      <translation>Alto de la base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Own weight</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Built up to</source>
      <translation>Montar hasta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The built pallet, deck included.</source>
      <translation>El palé montado, base incluida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Payload</source>
      <translation>Carga útil</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>Lo máximo que pueden pesar las cajas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Overhang</source>
      <translation>Voladizo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>How far boxes may reach beyond each edge.</source>
      <translation>Cuánto pueden sobresalir las cajas por cada borde.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Forks enter</source>
      <translation>Entrada de horquillas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>That side faces the door of a vehicle that is loaded from the rear.</source>
      <translation>Ese lado mira a la puerta en un vehículo que se carga por detrás.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Any side</source>
      <translation>Cualquier lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Short sides</source>
      <translation>Lados cortos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Long sides</source>
      <translation>Lados largos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Container or truck number</source>
      <translation>Número de contenedor o camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Seal</source>
      <translation>Precinto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Dunnage</source>
      <translation>Material de estiba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>The weight of the securing material.</source>
      <translation>El peso del material de sujeción.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Tare</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>As marked on this container.</source>
      <translation>Según figura en este contenedor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Lengths in</source>
      <translation>Longitudes en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Weights in</source>
      <translation>Pesos en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Volumes in</source>
      <translation>Volúmenes en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>On no route, and so in a vehicle of their own: {customers}</source>
      <translation>Sin ruta, y por eso en un vehículo exclusivo: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>No routes are given, so up to {count} customers share a vehicle however far apart they are.</source>
      <translation>No hay rutas, así que hasta {count} clientes comparten vehículo por lejos que estén entre sí.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table.</source>
      <translation>Es una ayuda y no certifica nada. La entrada de cada sustancia en el código de mercancías peligrosas prevalece sobre la tabla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Dangerous goods at sea</source>
      <translation>Mercancías peligrosas por mar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Toxic apart from food</source>
      <translation>Tóxicos separados de alimentos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Fijado a camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Fijado a grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Fijado a paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Facturado por volumen</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Facturado por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Facturado por metros lineales</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Facturado por huecos de palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Importe mínimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Camión exclusivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Camiones exclusivos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Camión compartido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Parte de su mercancía no se envía.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price}; el camión más barato costaría {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price}; en camión exclusivo costaría {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price}; por grupaje costaría {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price}; por paquetería costaría {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; {carrier} would be {other}.</source>
      <translation>{way} {price}; con {carrier} costaría {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, según lo fijado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price}; no se encontró otro modo para toda su mercancía.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Todo por grupaje costaría {all}, es decir, {sum} menos que este plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Este plan cuesta lo mismo que enviarlo todo por grupaje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Todo por grupaje costaría {all}. Este plan ahorra {sum}, un {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palé {name}: {lines}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Sin tarifa de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>zone {name}</source>
      <translation>zona {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>{count} cases of {item} do not fit on one layer of {pallet}.</source>
      <translation>{count} cajas de {item} no caben en una capa de {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too high for {pallet}.</source>
      <translation>El palé de almacén de {item} supera en {amount} la altura de {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too heavy for {pallet}.</source>
      <translation>El palé de almacén de {item} supera en {amount} el peso que admite {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} debe ser como máximo 10 km.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} debe ser como máximo un millón de toneladas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} debe ser como máximo mil millones.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} debe ser como máximo un billón.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} debe ser como máximo 1: escriba 0.8 para 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} debe ser como máximo un kilómetro cúbico.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} es demasiado grande para una tarifa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>entry {number}</source>
      <translation>entrada {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>Con {quantity} son {pieces} bultos en total. Un trabajo admite como máximo {most}: corrija la cantidad o divida el pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} debe ser mayor que 0.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} no puede ser negativo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The value</source>
      <translation>El valor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>"{name}" no está en este trabajo. Añádalo o corrija el nombre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Indique aquí un artículo o un palé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name an item here.</source>
      <translation>Indique aquí un artículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>El id está vacío. Póngale un nombre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>El id se usa dos veces. Dé a cada entrada el suyo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Falta una medida. Indique largo, ancho y alto; solo la paquetería admite un volumen en su lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Indique al menos un lado que pueda ir en vertical.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A cylinder's length and width are both its diameter. Make them equal.</source>
      <translation>El largo y el ancho de un cilindro son su diámetro. Iguálelos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A piece must sink in by less than its height.</source>
      <translation>Un bulto debe encajar menos que su altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>"{name}" no figura entre los clientes. Añádalo o corríjalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>"{name}" no figura entre los palés. Añádalo o corríjalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>"{name}" no figura entre los vehículos. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>El eje trasero debe estar detrás del eje delantero o del kingpin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>El eje motriz debe estar detrás del eje directriz.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axles must lie within their sliding range, and that behind the kingpin.</source>
      <translation>Los ejes traseros deben estar dentro de su recorrido, y este detrás del kingpin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Indique al menos un tramo, en orden creciente de peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Indique largo, ancho y alto, o ninguno de los tres.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door width</source>
      <translation>Ancho de puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Vacío significa que se abre toda la parte trasera.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door height</source>
      <translation>Alto de puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places across</source>
      <translation>Huecos a lo ancho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Divide el suelo en huecos iguales, con una pila en cada uno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places along</source>
      <translation>Huecos a lo largo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor steer axle at</source>
      <translation>Eje directriz (tractora) a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>Desde la pared frontal; negativo es por delante de ella.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor drive axle at</source>
      <translation>Eje motriz (tractora) a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall.</source>
      <translation>Desde la pared frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle limit</source>
      <translation>Límite eje directriz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle limit</source>
      <translation>Límite eje motriz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle when empty</source>
      <translation>Eje directriz en vacío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle when empty</source>
      <translation>Eje motriz en vacío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Least on drive axle</source>
      <translation>Mínimo en eje motriz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Of the gross weight.</source>
      <translation>Del peso bruto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide from</source>
      <translation>El tándem se desliza desde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide to</source>
      <translation>El tándem se desliza hasta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandem hole spacing</source>
      <translation>Paso de los orificios del tándem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front axle or kingpin at</source>
      <translation>Eje delantero o kingpin a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear axles at</source>
      <translation>Ejes traseros a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front limit</source>
      <translation>Límite delantero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear limit</source>
      <translation>Límite trasero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front when empty</source>
      <translation>Delantero en vacío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear when empty</source>
      <translation>Trasero en vacío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Axle safety margin</source>
      <translation>Margen de seguridad por eje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>This share of every axle limit is kept free.</source>
      <translation>Esta parte de cada límite por eje se deja libre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Balance only above</source>
      <translation>Equilibrio solo a partir de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Lighter goods need not be balanced.</source>
      <translation>La mercancía más ligera no necesita equilibrarse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Open top up to</source>
      <translation>Techo abierto hasta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>It is loaded by crane, up to this height above the floor.</source>
      <translation>Se carga con grúa, hasta esta altura sobre el suelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Desde el frente × desde la izquierda × desde el suelo. Una fila por obstáculo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From front</source>
      <translation>Del frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From left</source>
      <translation>De la izq.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From floor</source>
      <translation>Del suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Size</source>
      <translation>Medidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>Lo máximo que puede pesar la mercancía. Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Por vehículo, salvo que un cliente tenga precio para la ruta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Available</source>
      <translation>Disponibles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Cuántos hay. Vacío significa sin límite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Example price</source>
      <translation>Precio de ejemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>El precio venía predefinido y no es una cotización.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Obstacles</source>
      <translation>Obstáculos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Pasos de rueda, equipo de frío y similares.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Truck</source>
      <translation>Camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Sea container</source>
      <translation>Contenedor marítimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Road limit</source>
      <translation>Límite en carretera</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh on today's road, if that is less than the payload.</source>
      <translation>Lo máximo que puede pesar la mercancía en la carretera de hoy, si es menos que la carga útil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Price per further drop</source>
      <translation>Precio por entrega adicional</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For each customer after the first.</source>
      <translation>Por cada cliente después del primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Opens at the sides</source>
      <translation>Se abre por los lados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Both long sides open, as on a curtainsider.</source>
      <translation>Se abren los dos lados largos, como en un tautliner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Floor load limit</source>
      <translation>Carga lineal máxima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most weight per length of floor, averaged over any 2 m.</source>
      <translation>El peso máximo por longitud de suelo, promediado en 2 m cualesquiera.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Front axle</source>
      <translation>Eje delantero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Rear axle</source>
      <translation>Eje trasero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Steer axle</source>
      <translation>Eje directriz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Drive axle</source>
      <translation>Eje motriz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Kingpin</source>
      <translation>Kingpin</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>Las cajas de paquetería se planifican con el objetivo cost, y este trabajo tiene el objetivo fill.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>solo va junto con {item}, que no puede ir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>no está marcado como paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>ninguna caja tiene precio para la zona {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>su cliente no tiene zona, y todas las cajas tienen una</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>el trabajo no tiene cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>más grande que todas las cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>supera el límite de peso de todas las cajas en las que cabe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>todas las cajas en las que cabe tienen un peso volumétrico superior al límite de su tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/finishing.py" />
      <source>a filler takes only the room that is left</source>
      <translation>el relleno solo ocupa el espacio que sobra</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>no se encontró un modo válido de enviarlo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>según las reglas, no tiene sitio en ningún vehículo disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>no carrier has a price for so much</source>
      <translation>ningún transportista tiene precio para tanta cantidad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>no puede ir del mismo modo que el resto de la mercancía de su cliente, como exigen las reglas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>no carrier takes it, and no vehicle</source>
      <translation>ningún transportista ni vehículo lo admite</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>no cabe en ningún vehículo disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>fijado a grupaje, pero su cliente no tiene tarifa de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>fijado a paquetería, que no lo admite: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>fijado a vehículo, pero no cabe en ninguno disponible</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>no cabe en ningún vehículo, no tiene tarifa de grupaje y no puede ir por paquetería: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>no cabe en ningún vehículo disponible y su cliente no tiene tarifa de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it is part of no whole set</source>
      <translation>no forma parte de ningún conjunto completo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>parte de su grupo no se puede paletizar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>sobresaldría del palé {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>supera la carga útil del palé {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>supera el límite de altura del palé {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>aplazado para ahorrar un camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>el planificador aún se está iniciando</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/che.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>El método che requiere el objetivo cost, mercancía suelta que quepa, y nada de grupos, fijaciones ni share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Este método solo planifica cajas de paquetería, y el trabajo también tiene vehículos o tarifas de grupaje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Este método solo planifica cajas de paquetería, y hay mercancía fijada a otro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Este método admite un tipo de caja por cliente, y el trabajo ofrece varios.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Este método cuenta la mercancía por peso y volumen, y no puede respetar las medidas de una caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Este método admite como máximo {count} bultos por cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>No existe el método "{name}". Elija entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Este método solo planifica vehículos: sin grupaje, sin paquetería y sin reglas para compartir vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Este método requiere un solo tipo de vehículo, con huecos fijos, y el objetivo de menor coste.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>no vehicle is left for it</source>
      <translation>no le queda ningún vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Este método llena un solo vehículo. Ponga el objetivo en "fill", con un vehículo disponible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Este método solo carga bultos sueltos. No monta palés ni usa grupaje o paquetería.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Este método admite como máximo {most} bultos. Omita --method.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>no room was found for it</source>
      <translation>no se le encontró sitio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the model found no truck for it in time</source>
      <translation>el modelo no le encontró camión a tiempo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the goal fill</source>
      <translation>el objetivo fill</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a job with no vehicles</source>
      <translation>un trabajo sin vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>goods that can be stacked</source>
      <translation>mercancía apilable</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>carriers, routes and charges for stops</source>
      <translation>transportistas, rutas y cargos por parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>building pallets</source>
      <translation>montaje de palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>courier cartons</source>
      <translation>cajas de paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>pins and groups</source>
      <translation>fijaciones y grupos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>axles and balance</source>
      <translation>ejes y equilibrio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>fixed places and obstacles</source>
      <translation>huecos fijos y obstáculos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>un cliente repartido entre grupaje y camiones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Este método no puede planificar: {features}. Use el predeterminado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>su grupo va entero o no va, y una parte no puede ir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>su grupo va entero o no va, y no cabe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/loading.py" />
      <source>another part of its set cannot go</source>
      <translation>otra parte de su conjunto no puede ir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>it is part of no whole set that fits; sets on pallets go all in one vehicle</source>
      <translation>no forma parte de ningún conjunto completo que quepa; los conjuntos en palés van todos en un vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>en ninguna posición respeta los ejes y el equilibrio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>the obstacles leave no room for it</source>
      <translation>los obstáculos no le dejan sitio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has two classes that must be kept apart</source>
      <translation>tiene dos clases que deben ir separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>no tiene medidas, así que no se puede colocar en un vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>no hay disponible ningún vehículo que pueda llevarlo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every floor, even on bearers</source>
      <translation>demasiado pesado para cualquier suelo, incluso sobre durmientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>demasiado pesado para todos los vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every door</source>
      <translation>demasiado grande para todas las puertas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>demasiado grande para un hueco de palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>demasiado grande para todos los vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/single.py" />
      <source>there is no room left for it</source>
      <translation>no le queda sitio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} excede en {amount} el alto de la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} excede en {amount} el ancho de la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} sobresale {amount} de su hueco.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} comparte hueco con {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} va suelto, pero debe ir en un palé {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>El plan incluye {counted} de {item}, pero el pedido tiene {ordered}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>Hay {count} palés llamados {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>El palé {name} está montado, pero ni se envía ni figura como sin cargar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>El palé {name} figura {count} veces en el plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>El plan usa {used} de {name}; disponibles: {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>El grupo {group} va entero o no va, pero deja sin cargar {left} de sus {ordered} bultos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>Su mercancía sobresale {excess}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Está vacía.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Contiene mercancía de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} no puede ir por paquetería.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>Declara {item}, pero no contiene ninguno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>Es para la zona {zone}, que no es la de {customer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>Es para la zona {zone}, y su mercancía no tiene zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>Su mercancía ocupa {excess} más que su capacidad de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>Su peso volumétrico supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>No tiene sitio para {count} de {item}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Muestra más de {item} de lo que declara.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>Up to {count} order lines stand open at the door at once.</source>
      <translation>Hasta {count} líneas de pedido están abiertas a la vez en la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>More like this: {count}.</source>
      <translation>Más casos así: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/check.py" />
      <source>Carton {number}</source>
      <translation>Caja {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>El plan no indica coste, pero suma {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>El plan indica un coste de {stated}, pero suma {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>El plan es mejor de lo que indica como mejor posible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>El plan figura como óptimo, pero no alcanza su cota.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} está a {gap} de la pared frontal y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} está a {gap} de la pared izquierda y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} está a {gap} de la puerta y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} está a {gap} de la pared derecha y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} está a {gap} del techo y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} está a {gap} de {other} y necesita {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} soporta {excess} más que su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than the {limit} that it is assumed to bear.</source>
      <translation>{piece} soporta {excess} más que los {limit} que se le suponen.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>La pila desde {piece} hacia arriba tiene {count} capas, y el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>{customer} is on no route, and so shares no vehicle.</source>
      <translation>{customer} no está en ninguna ruta, así que no comparte vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for more than one route: {routes}.</source>
      <translation>Lleva mercancía de más de una ruta: {routes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Lleva mercancía de {count} clientes, y el límite es {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/heavy_on_light.py" />
      <source>{piece} weighs {heavy} and rests on {other}, which weighs {light}.</source>
      <translation>{piece} pesa {heavy} y se apoya en {other}, que pesa {light}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/line_load.py" />
      <source>The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.</source>
      <translation>El suelo soporta {load} de {start} a {end}, pero solo admite {limit}. Reparta la mercancía pesada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>{line} está fijado a vehículo, pero va de otro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>{line} está fijado a grupaje, pero va de otro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>{line} está fijado a paquetería, pero va de otro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} debe ir de un solo modo, pero va de {count} modos distintos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} va suelto por grupaje, pero debe ir en un palé {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} no tiene tarifa de grupaje, pero parte de su mercancía va por grupaje.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} comparte este vehículo, pero está repartido en {count} vehículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>No lleva ninguna caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} no debe ir en un palé de tipo {type}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Mezcla mercancía de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Mezcla {count} líneas de pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>Its centre of gravity is {excess} too far from the middle.</source>
      <translation>Su centro de gravedad se aleja {excess} de más del centro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} no tiene medidas, así que no se puede colocar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} está colocado como {placed}, pero mide {size}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} está girado, pero debe ir con su largo en el sentido del vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} se apoya sobre una cara no permitida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} must be turned, as forks cannot enter the side that faces the door.</source>
      <translation>{piece} debe girarse, pues las horquillas no entran por el lado que mira a la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and stands in the way.</source>
      <translation>{piece} no llega a su sitio, pues {other} se carga antes y estorba.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and lies above.</source>
      <translation>{piece} no llega a su sitio, pues {other} se carga antes y queda encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.</source>
      <translation>{piece} queda fuera de alcance: lo cargado antes deja al operario a más de {reach}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} ends higher than the door, and is {amount} too near it to be lifted into place.</source>
      <translation>{piece} queda más alto que la puerta y está {amount} demasiado cerca de ella para subirlo a su sitio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/remarks.py" />
      <source>The goods stand {amount} above the top. Book it as over-height.</source>
      <translation>La mercancía sobresale {amount} por arriba. Resérvelo con exceso de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} sobresale {amount} de la pared frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} sobresale {amount} de la pared izquierda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} se hunde {amount} en el suelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} sobresale {amount} de la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} sobresale {amount} de la pared derecha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} sobresale {amount} del techo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} sobresale {amount} del palé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount} more than it may.</source>
      <translation>{piece} sobresale del palé {amount} más de lo permitido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} se hunde {amount} en la base del palé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} supera en {amount} el límite de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} se solapa {depth} con {other}, y con {more} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} se solapa {depth} con {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} invade {amount} de {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} invade {amount} de un obstáculo fijo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/segregation.py" />
      <source>It holds {goods} ({first}) and {other} ({second}), which must be kept apart.</source>
      <translation>Contiene {goods} ({first}) y {other} ({second}), que deben ir separados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/sets.py" />
      <source>Set {name} is not whole. It lacks {pieces}.</source>
      <translation>El juego {name} no está completo. Faltan {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} se apoya en {other}, que no es apilable.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is fragile.</source>
      <translation>{piece} se apoya en {other}, que es frágil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which has another stack code.</source>
      <translation>{piece} se apoya en {other}, que tiene otro código de apilado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is round and lies on its side.</source>
      <translation>{piece} se apoya en {other}, que es redondo y está tumbado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} is placed as nested, but does not sit squarely in a piece of its kind.</source>
      <translation>{piece} está colocado como encajado, pero no asienta justo en un bulto de su tipo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stock.py" />
      <source>A stock pallet of {item} is broken down: {whole} go whole, and {most} could.</source>
      <translation>Se deshace un palé de almacén de {item}: van {whole} enteros y podrían ir {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>bulto {number} (palé {name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>bulto {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} lies neither on something flat nor in a groove.</source>
      <translation>{piece} no descansa ni sobre algo plano ni en un hueco entre otros.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} se carga antes que {other}, en el que se apoya.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} debe ir en el suelo, no a {height} de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} no se apoya en nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} apoya el {share} de su base y necesita el {needed}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece}, de la parada {later}, está encima de {other}, de la parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece}, de la parada {later}, impide sacar {other}, de la parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.</source>
      <translation>{piece}, de la parada {stop}, queda encerrado por paradas posteriores, por detrás y por ambos lados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>no customer</source>
      <translation>sin cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>La mercancía de {first} y {second} se sale {amount} de sus zonas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>El eje delantero supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>El eje trasero supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>El eje directriz supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>El eje motriz supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>El kingpin supera en {excess} su límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>El centro de gravedad se desvía {excess} de más hacia la pared frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>El centro de gravedad se desvía {excess} de más hacia la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>El centro de gravedad se desvía {excess} de más hacia la izquierda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>El centro de gravedad se desvía {excess} de más hacia la derecha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>La mercancía supera en {excess} la carga útil de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} road limit.</source>
      <translation>La mercancía supera en {excess} el límite en carretera de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>That is on the way to stop {stop}, with the earlier stops' goods gone.</source>
      <translation>Ocurre camino de la parada {stop}, ya sin la mercancía de las anteriores.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Al eje motriz le faltan {lack} para los {least} que necesita para tener tracción.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road; any sea for containers</source>
      <translation>Carretera; cualquier mar para contenedores</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road</source>
      <translation>Carretera</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area A (Baltic)</source>
      <translation>Carretera y zona marítima A (Báltico)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area B (North Sea, Mediterranean)</source>
      <translation>Carretera y zona marítima B (mar del Norte, Mediterráneo)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area C (any sea)</source>
      <translation>Carretera y zona marítima C (cualquier mar)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and rail</source>
      <translation>Carretera y ferrocarril</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road in the United States</source>
      <translation>Carretera en Estados Unidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the front wall</source>
      <translation>Calce o trinque la cara hacia la pared frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the door</source>
      <translation>Calce o trinque la cara hacia la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the left wall</source>
      <translation>Calce o trinque la cara hacia la pared izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the right wall</source>
      <translation>Calce o trinque la cara hacia la pared derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can fall unless it is held</source>
      <translation>Puede caer si no se sujeta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can tip unless it is held</source>
      <translation>Puede volcar si no se sujeta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fill the void of {size}</source>
      <translation>Rellene el hueco de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fix chocks against rolling</source>
      <translation>Fije cuñas para que no ruede</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Lay bearers {length} long along the floor</source>
      <translation>Coloque durmientes de {length} a lo largo del suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Labels</source>
      <translation>Etiquetas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>Algunos caracteres se imprimen como recuadros vacíos porque ninguna fuente de este equipo los incluye. Instale una fuente para esa escritura, como Noto Sans CJK para el chino.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Esta carga incumple una regla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Cargado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Checked by</source>
      <translation>Revisado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Driver</source>
      <translation>Conductor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: securing</source>
      <translation>{vehicle}: sujeción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: manifest</source>
      <translation>{vehicle}: hoja de reparto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: packing list</source>
      <translation>{vehicle}: lista de empaque</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: gross mass</source>
      <translation>{vehicle}: masa bruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Peso facturado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Entregado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Recogido por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Fecha y hora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Albarán: {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Albarán</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Embalado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Caja {number} ({place} de {count}): {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Cajas {first} a {last}, cada una: {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Línea de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Fondo, desde arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Paso {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>N.º de paquete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{number} of {count}</source>
      <translation>{number} de {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}, zona {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Inside {size}</source>
      <translation>Interior {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Route {route}</source>
      <translation>Ruta {route}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Parada {stop}: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: not safe</source>
      <translation>Advertencias: no es seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: hard to load</source>
      <translation>Advertencias: difícil de cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Not listed here: {count} more.</source>
      <translation>No figuran aquí: {count} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Weight of the goods</source>
      <translation>Peso de la mercancía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Loading metres</source>
      <translation>Metros lineales</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from front</source>
      <translation>C. de gravedad: del frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from left</source>
      <translation>C. de gravedad: de la izq.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount}: SUPERA {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{length}, off centre by {share}</source>
      <translation>{length}, descentrado {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: height</source>
      <translation>C. de gravedad: altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Heaviest 2 m of floor</source>
      <translation>Los 2 m de suelo más cargados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: UNDER {limit}</source>
      <translation>{amount}: MENOS DE {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{axle}, on the way to stop {stop}</source>
      <translation>{axle}, camino de la parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Empiece a {gap} de la pared frontal, no contra ella. Calce o trinque la carga para que no se deslice.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.</source>
      <translation>Sitúe el tándem a {distance} detrás del kingpin, medido a su centro. Las cargas por eje son para esa posición.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Lay bearers first, as the securing page shows, under: {pieces}.</source>
      <translation>Coloque antes durmientes, según la página de sujeción, bajo: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.</source>
      <translation>Exceso de altura de {excess}, hasta {top} sobre el suelo: {pieces}. Avise al transportista.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.</source>
      <translation>Clases a bordo: {classes}. La segregación es aquí una ayuda y no certifica nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} de {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Cargue en el orden de los números. Las posiciones son las de la esquina delantera izquierda del bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>In a stack, the lowest number is at the bottom.</source>
      <translation>En una pila, el número más bajo va abajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>FRONT WALL</source>
      <translation>PARED FRONTAL</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>DOOR</source>
      <translation>PUERTA</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Goods</source>
      <translation>Mercancía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>on no. {number}</source>
      <translation>sobre n.º {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palé {pallet}: {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>{cases} cases of {lines} lines</source>
      <translation>{cases} cajas de {lines} líneas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>This way up.</source>
      <translation>Este lado arriba.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/language.py" />
      <source>As the system</source>
      <translation>Como el sistema</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path}: no se puede leer como imagen. Elija un archivo PNG o JPEG.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Comparativa de modos de envío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Los clientes que comparten camión se reparten su precio en proporción a lo que pagaría cada uno por separado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Todo por paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Todo por grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Va por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Lista de entrega de grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Expediciones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Transportista y conductor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>up to {weight}</source>
      <translation>hasta {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customers</source>
      <translation>Clientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customer and address</source>
      <translation>Cliente y dirección</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Received by: name, signature, time, damage</source>
      <translation>Recibido por: nombre, firma, hora, daños</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above</source>
      <translation>Desde arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above, with the stop of each piece</source>
      <translation>Desde arriba, con la parada de cada bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>{start} to {end} from the door</source>
      <translation>De {start} a {end} de la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 es un bloque de bultos pequeños: 2 de fondo, 5 de ancho y 4 de alto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Palés {pallets}, cada uno con {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>No. {numbers}</source>
      <translation>N.º {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>Desde arriba; la pared izquierda queda abajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left side</source>
      <translation>Desde el lado izquierdo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Desde la izquierda, con la puerta a la derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Desde la puerta, con toda la carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>Izquierda y derecha, mirando desde la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>El círculo en cuartos es el centro de gravedad.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Los triángulos marcan los ejes o el kingpin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Los recuadros tachados son partes del vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Mark</source>
      <translation>Marca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Size of one</source>
      <translation>Medidas por bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Handling</source>
      <translation>Manipulación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>Mercancía para llevar al muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The pallets add {pallets}, which makes {all} in all.</source>
      <translation>Los palés suman {pallets}, lo que da {all} en total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Where only a part of a line is here, the order's own totals are cut down to that part.</source>
      <translation>Si aquí va solo parte de una línea, los totales del pedido se reducen a esa parte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Verified gross mass (VGM): worksheet for method 2</source>
      <translation>Masa bruta verificada (VGM): hoja para el método 2</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As planned</source>
      <translation>Según el plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As weighed</source>
      <translation>Pesado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Some goods have no weight in the order, so no total can be given.</source>
      <translation>Parte de la mercancía no tiene peso en el pedido, así que no puede darse un total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). This worksheet only adds up the figures of the plan. The tare on the container's door counts.</source>
      <translation>El expedidor declara la masa por un método aprobado por el Estado de llenado (SOLAS VI/2). Esta hoja solo suma las cifras del plan. Vale la tara de la puerta del contenedor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Shipper</source>
      <translation>Expedidor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Name in capitals</source>
      <translation>Nombre en mayúsculas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Signature</source>
      <translation>Firma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Container no.</source>
      <translation>N.º de contenedor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Pallet {pallet}</source>
      <translation>Palé {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>Monte {count} palés iguales</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>{height} high with the deck</source>
      <translation>{height} de alto con base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Location</source>
      <translation>Ubicación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Cases</source>
      <translation>Cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Finished</source>
      <translation>Terminado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Capa {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Capas {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Pilas por hueco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the front wall to the door.</source>
      <translation>Cada palé muestra su nombre y su parada. Cargue de la pared frontal a la puerta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Esta carga incumple una regla. No la cargue así.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Hojas de montaje de palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pick in the order of the numbers. The pictures are from above, and show that number on each case. 3×4 is four cases of no. 3 on top of each other. White cases are already in place.</source>
      <translation>Prepare en el orden de los números. Las imágenes son desde arriba y muestran ese número en cada caja. 3×4 son cuatro cajas del n.º 3, una sobre otra. Las cajas blancas ya están colocadas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>No montar así. {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Caution: {fault}</source>
      <translation>Atención: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Pila más alta: {top} de {roof}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} front</source>
      <translation>{number} frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>Parada {stop}: {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>Remate: no puede llevar nada encima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>Hilera derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>Hilera izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>Hilera {number} desde la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Alto con base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Ocupación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Superficie plana</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Puede soportar otros palés.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Puede soportar hasta {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Con estas opciones no hay nada que imprimir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Hojas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>La impresora no responde. Compruebe que está encendida o guarde un PDF.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>forward</source>
      <translation>hacia delante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>rearward</source>
      <translation>hacia atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>sideways</source>
      <translation>de lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>This is advice, not a certificate. Whoever loads and whoever drives must check it.</source>
      <translation>Esto es un consejo, no un certificado. Quien carga y quien conduce deben comprobarlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Fill and block</source>
      <translation>Rellenar y calzar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall.</source>
      <translation>Rayado: hueco que rellenar. Negro o discontinuo: cara que calzar, cuña o durmiente. Con !: puede volcar o caer.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>No void is wider than {gap}.</source>
      <translation>Ningún hueco supera {gap}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>What to do</source>
      <translation>Qué hacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Above floor</source>
      <translation>Del suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can fall until that is done: {pieces}.</source>
      <translation>Hasta entonces puede caer: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can tip, so hold them high up: {pieces}.</source>
      <translation>Puede volcar, sujételo por arriba: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}.</source>
      <translation>Los huecos menores suman {gap} a lo largo. Apriete la carga o rellénelos hasta dejar {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}.</source>
      <translation>Los huecos menores suman {gap} a lo ancho. Apriete la carga o rellénelos hasta dejar {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>The sides open, so they are not counted as blocking.</source>
      <translation>Los laterales se abren, así que no cuentan como apoyo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Braking puts {force} on the front wall, and a standard one is built for {limit}. Unless this one is certified for more, lash the load forward as well.</source>
      <translation>Al frenar, la pared frontal recibe {force}, y una normal está hecha para {limit}. Si esta no está certificada para más, trinque la carga también contra el avance.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hold the last wall back, so that nothing falls out when the doors are opened.</source>
      <translation>Retenga la última pared para que nada caiga al abrir las puertas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps for what is not blocked</source>
      <translation>Cinchas para lo que no está calzado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>As loaded, nothing can slide.</source>
      <translation>Tal como se carga, nada puede deslizarse.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take {forces}. Where it is left out, lash instead:</source>
      <translation>El calzado debe resistir {forces}. Donde se omita, trinque en su lugar:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can slide</source>
      <translation>Puede deslizarse</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps over the top</source>
      <translation>Cinchas por encima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or direct lashings</source>
      <translation>O trincas directas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {angle}°</source>
      <translation>{count} a {angle}°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After each stop</source>
      <translation>Tras cada parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After stop</source>
      <translation>Tras parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Load ends at</source>
      <translation>La carga acaba en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take</source>
      <translation>El calzado debe resistir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or straps</source>
      <translation>O cinchas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps, from the front wall</source>
      <translation>Cinchas, desde la pared frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {place}</source>
      <translation>{count} a {place}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at {angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, walls and lashing points are typical values.</source>
      <translation>Supuestos, según EN 12195-1 y el Código CTU: {transport}; {forces}. Rozamiento {pallet_friction} para palés sobre suelo barrido y {friction} para lo demás. Cinchas de STF {pretension} y LC {capacity}; trincas directas a {angle}° del suelo y {splay}° de la dirección que retienen. Cada bulto es rígido, tiene su peso en el centro y resiste una cincha. Las cinchas se calculan contra el deslizamiento, no contra el vuelco. Las cifras de mar, ferrocarril, paredes y puntos de amarre son valores típicos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Carga paso a paso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Paso {step} de {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Steps {first}–{last} of {steps}</source>
      <translation>Pasos {first}–{last} de {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Shaded pieces go in now; white ones are already in.</source>
      <translation>Los bultos sombreados se cargan ahora; los blancos ya están dentro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 es una pila con el 3 abajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>Las letras son las marcas de la mercancía, y los números pequeños dan el orden de carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 son dos de A, uno detrás de otro: apile primero los del fondo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>De {start} a {end} de la pared frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Monte este muro {times} veces, cada uno pegado al anterior. La lista es para un muro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{task}: {front} from the front, {left} from the left, {floor} up</source>
      <translation>{task}: a {front} del frente, {left} de la izquierda y {floor} de altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Cant.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Fondo × ancho × alto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>nested</source>
      <translation>encajado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Desde la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>Desde arriba a la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>Desde arriba, en el suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Bultos sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Coste, mínimo demostrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Volume used</source>
      <translation>Volumen ocupado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Paquetería, 1 caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Paquetería, {count} cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is shipped</source>
      <translation>Qué se envía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>En esta tabla, un palé montado cuenta como un bulto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Algunos precios de vehículos son ejemplos incluidos en el programa, no cotizaciones.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is left behind</source>
      <translation>Qué queda sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/unit_labels.py" />
      <source>Piece</source>
      <translation>Bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NO CARGAR ASÍ. Se incumple una regla. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NO CARGAR ASÍ. Hay {count} problemas. El primero: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>CAUTION. This is not safe by good practice. {problem}</source>
      <translation>ATENCIÓN. Según las buenas prácticas, no es seguro. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The viewer shows loaded vehicles, and this plan has none.</source>
      <translation>El visor muestra vehículos cargados, y este plan no tiene ninguno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Load plan</source>
      <translation>Plan de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Open this file in a web browser to see the load.</source>
      <translation>Abra este archivo en un navegador para ver la carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>{count} pieces, {weight}</source>
      <translation>{count} bultos, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Door</source>
      <translation>Puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Side</source>
      <translation>Lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>First step</source>
      <translation>Primer paso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The whole load</source>
      <translation>Toda la carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is.</source>
      <translation>Arrastre para girar, pellizque o use la rueda para acercar y toque un bulto para ver qué es.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Loading step</source>
      <translation>Paso de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>How &amp;many fit?…</source>
      <translation>¿C&amp;uántos caben?…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Count one carton, drum, pallet or set against every vehicle</source>
      <translation>Contar una caja, un bidón, un palé o un juego en cada vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Nuevo trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>Abrir un archivo de pedidos o un trabajo guardado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>&amp;Importar pedidos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>Añadir un archivo de pedidos a este trabajo o sustituir sus líneas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importar del por&amp;tapapeles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>Guardar formulario de pedido en &amp;blanco…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Maestro de artículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Set up the site…</source>
      <translation>Configurar el centro…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Use this job's set-up for every new job</source>
      <translation>Usar la configuración de este trabajo en todos los nuevos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open a site file…</source>
      <translation>Abrir un archivo de centro…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save the site to a file…</source>
      <translation>Guardar el centro en un archivo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>R&amp;outes…</source>
      <translation>R&amp;utas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Guardar &amp;como…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>E&amp;xport…</source>
      <translation>E&amp;xportar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Num&amp;bers and seals…</source>
      <translation>Números y pre&amp;cintos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Guardar hojas de carga en P&amp;DF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>Im&amp;primir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print</source>
      <translation>Imprimir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>Ver e imprimir las hojas de carga y las etiquetas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print what has c&amp;hanged…</source>
      <translation>Imprimir lo que &amp;ha cambiado…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Only the sheets and labels that differ from those last printed</source>
      <translation>Solo las hojas y etiquetas que difieren de las últimas impresas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>&amp;Buscar en la tabla</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planificar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Buscar el mejor plan para todo el pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>&amp;Detener</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Detener la búsqueda y conservar el mejor plan hasta ahora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>Planificar el &amp;resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Conservar lo bloqueado y planificar el resto a su alrededor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>&amp;Colocar lo pendiente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Buscar sitio para los bultos del muelle sin mover nada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>Rep&amp;arar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Resolver los problemas moviendo el menor número de bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>&amp;Equilibrar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Balance</source>
      <translation>Equilibrar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>Acercar al centro el centro de gravedad de esta carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Cargar a &amp;mano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>Elegir &amp;vehículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>Pestaña &amp;siguiente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>Pestaña &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tablas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>Tablas a&amp;nchas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Dar a las tablas el espacio del plan, y viceversa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>&amp;Panel lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Guía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>Mostrar el &amp;registro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>&amp;Acerca de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>Ve&amp;hículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Site</source>
      <translation>&amp;Centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Curva de compromiso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Descentrado ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Altura ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} hacia el frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} hacia la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} a la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} a la derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>Longitudinal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>Transversal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>Libre al frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Disposiciones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Como estaba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>centred</source>
      <translation>centrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Equilibrar {load}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>No hay nada que equilibrar. Muestre primero un vehículo cargado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Esta mercancía no tiene pesos. Introdúzcalos en los pedidos para equilibrar la carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Este vehículo está bloqueado. Desbloquéelo para equilibrarlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Resuelva este problema antes de equilibrar: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Mantener la carga contra la pared &amp;frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Cada punto es el centro de gravedad de otra forma de cargar la misma mercancía cumpliendo todas las reglas. Más a la izquierda es más centrado, y más abajo es más bajo. Haga clic en un punto para cargarlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>Quedan {gap} libres junto a la pared frontal. Calce o trinque la carga para que no se deslice.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Buscando disposiciones mejores…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>No se encontró una disposición mejor que cumpla las reglas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>La búsqueda ha terminado. Elija una disposición y pulse Conservar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>De lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Open a rate card</source>
      <translation>Abrir una tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Rate cards</source>
      <translation>Tarifas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Reading the rate card…</source>
      <translation>Leyendo la tarifa…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The rate card could not be read.</source>
      <translation>No se pudo leer la tarifa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Paste the zones' postcodes</source>
      <translation>Pegar los códigos postales de las zonas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table {number}</source>
      <translation>Tabla {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Give the carrier a name.</source>
      <translation>Ponga un nombre al transportista.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Ya hay otra fila llamada «{name}».</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The card does not say which postcodes its zones hold. Type or paste them into the table, such as LS, BD, YO1-8. A * stands for all others.</source>
      <translation>La tarifa no dice qué códigos postales tiene cada zona. Escríbalos o péguelos en la tabla, como 01-09, 20, 21. Un * vale para todos los demás.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Not in the prices: {text}</source>
      <translation>No incluido en los precios: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>A consignment costs its price in the table, plus the surcharge, plus the fee.</source>
      <translation>Un envío cuesta el precio de la tabla, más el recargo, más el cargo fijo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>This card replaces the one that {carrier} has now.</source>
      <translation>Esta tarifa sustituye a la actual de {carrier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>With no postcodes, these prices are not used: {zones}.</source>
      <translation>Sin códigos postales, estos precios no se usan: {zones}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Customers of this job with no price: {postcodes}.</source>
      <translation>Clientes de este trabajo sin precio: {postcodes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table of the rate card</source>
      <translation>Tabla de la tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>How the card was read</source>
      <translation>Cómo se leyó la tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>In the spreadsheet, first copy each zone's name with its postcodes.</source>
      <translation>Copie antes en la hoja de cálculo el nombre de cada zona con sus códigos postales.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Carriers</source>
      <translation>Transportistas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight.</source>
      <translation>Añada la tarifa de cada transportista tal como llegó: zonas postales por palés o por peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Open a rate card…</source>
      <translation>Abrir una tarifa…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Paste rate card</source>
      <translation>Pegar tarifas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change…</source>
      <translation>Cambiar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove the carrier</source>
      <translation>Quitar el transportista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change the rate card</source>
      <translation>Cambiar la tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Zones: {count}</source>
      <translation>Zonas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>up to {count} pallets</source>
      <translation>hasta {count} palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Zones and prices</source>
      <translation>Zonas y precios</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{count} pallets</source>
      <translation>{count} palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>1 pallet</source>
      <translation>1 palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Fila {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{postcode} is in two zones. Keep it in one.</source>
      <translation>{postcode} está en dos zonas. Déjelo en una.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Nothing moves.</source>
      <translation>No se mueve nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Replace</source>
      <translation>Sustituir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Add to them</source>
      <translation>Añadir a ellas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Without the routes and stock pallets</source>
      <translation>Sin rutas ni palés de almacén</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>All that the file says</source>
      <translation>Todo lo del archivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Import orders</source>
      <translation>Importar pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Cancelled lines ({count})</source>
      <translation>Líneas anuladas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>New lines ({count})</source>
      <translation>Líneas nuevas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Changed</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>No difference</source>
      <translation>Sin diferencias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>The file has the same order lines as the job.</source>
      <translation>El archivo tiene las mismas líneas de pedido que el trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>In the plan</source>
      <translation>En el plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Lines are matched by order, customer and article. Lines that keep their quantity: {count}.</source>
      <translation>Las líneas se emparejan por pedido, cliente y artículo. Líneas con la misma cantidad: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Some goods find no room unless others are moved.</source>
      <translation>Parte de la mercancía solo cabe si se mueve otra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Leave them on the dock</source>
      <translation>Dejarla en el muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, the goods need more vehicles: {names}.</source>
      <translation>Sin mover nada más, la mercancía necesita más vehículos: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicle</source>
      <translation>Añadir el vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicles</source>
      <translation>Añadir los vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, some goods must go by a carrier.</source>
      <translation>Sin mover nada más, parte de la mercancía debe ir con un transportista.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Use the carrier</source>
      <translation>Usar el transportista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-plan the unlocked goods</source>
      <translation>Replanificar lo no bloqueado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods found no better way.</source>
      <translation>Replanificar lo no bloqueado no ha dado nada mejor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Choose a way</source>
      <translation>Elegir una opción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods does better.</source>
      <translation>Replanificar lo no bloqueado da mejor resultado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in one vehicle.</source>
      <translation>Replanificando lo no bloqueado, todo cabe en un vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in {count} vehicles.</source>
      <translation>Replanificando lo no bloqueado, todo cabe en {count} vehículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Further changes: {count}.</source>
      <translation>Otros cambios: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>The plan now breaks a rule.</source>
      <translation>Ahora el plan incumple una regla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Place the difference</source>
      <translation>Colocar lo pendiente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Print these…</source>
      <translation>Imprimirlos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Details…</source>
      <translation>Detalles…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What moved</source>
      <translation>Qué se ha movido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Papers</source>
      <translation>Papeles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What changed</source>
      <translation>Qué ha cambiado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Cajas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Hasta ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Más por {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Escriba al menos un peso con su precio o pegue una tabla de tarifas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Escriba el peso hasta el que se aplica este precio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>El peso debe ser mayor que el de arriba.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Suelte aquí mercancía para una caja nueva</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} de {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} de un máximo de {most}, facturado como {billed}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Enviar por paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Tipo de caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Mercancía en la caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Paquetería en el muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>En el muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Bultos a mover</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Mover a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Sin cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Facturada por su tamaño, como {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Curva de tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Peso facturado ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Caja {number}: {weight} por {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>{weight} c/u</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Mover mercancía entre cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Arrastre mercancía a otra caja. El precio y el tipo de caja se ajustan solos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Cambiar el tipo de caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Donde cueste menos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Una caja nueva</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The dock</source>
      <translation>El muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Cajas {first} a {last}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>Así las cajas cuestan {amount} más: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>Así las cajas cuestan {amount} menos: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>Así las cajas cuestan lo mismo: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Editar tarifa…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>No va nada por paquetería.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Ahorra {amount} ({share}): llenar sin más cada caja cuesta {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Cuesta {amount} más que llenar sin más cada caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Llenar sin más cada caja cuesta {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Cambiar la tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarifa de {carton}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Columna de la tabla de tarifas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Crear esta caja para cada zona de la tabla de tarifas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Columna {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>A una caja se le aplica la primera fila cuyo peso no supera. El último peso es su límite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>En la hoja de cálculo, copie primero los pesos junto con sus precios y encabezados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Quitar fila</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Hacia el frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the left</source>
      <translation>A la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the right</source>
      <translation>A la derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Hacia atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>The two pieces</source>
      <translation>Los dos bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their stacks</source>
      <translation>Sus pilas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their walls</source>
      <translation>Sus paredes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their order lines</source>
      <translation>Sus líneas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Girar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Tumbar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Push</source>
      <translation>Empujar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Descargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Descargar y asentar el resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Bloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Send the whole customer to</source>
      <translation>Enviar todo el cliente a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Swap</source>
      <translation>Intercambiar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the front</source>
      <translation>Una pared hacia el frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the door</source>
      <translation>Una pared hacia la puerta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Move the wall</source>
      <translation>Mover la pared</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Take pallets apart</source>
      <translation>Deshacer palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Toda la pila</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole wall</source>
      <translation>Toda la pared</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Toda la línea de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Todo el cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Todos los bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Bulto siguiente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Bulto anterior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Select</source>
      <translation>Seleccionar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Añadir un vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Cambiar el tipo del vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Bloquear el vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Quitar el vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>This vehicle is out today</source>
      <translation>Este vehículo no está disponible hoy</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>none left</source>
      <translation>no quedan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Nuevo: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>Parada {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} a {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>Desplazar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Load</source>
      <translation>Cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded up to here</source>
      <translation>Cargado hasta aquí</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Desbloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>Mover a otro vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>Cargados: {loaded} de {wanted}. Los demás no tienen sitio y están en el muelle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Añadir vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Quitar vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Cambiar tipo de vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Bloquear vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Desbloquear vehículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Añada primero un vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>A {x} del frente, {y} de la izquierda, {z} de altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>A {x} del frente, {y} de la izquierda, sobre la base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>A {x} del frente, {y} de la izquierda, en el suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Para {customer}, parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Cajas que lleva: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Bulto {number}: {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Nested: it sinks {depth} into the piece below</source>
      <translation>Encajado: se hunde {depth} en el bulto de abajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Over height by {excess}</source>
      <translation>Exceso de altura de {excess}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Muelle: bultos sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Cargar un bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>Cargar tantos de estos como quepan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Cargar todo lo que quepa del muelle</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Arrastre bultos aquí para descargarlos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Arrástrelo al vehículo o haga doble clic para cargar uno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Suelte para descargar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>Suelte en una vista, en el muelle o en una pestaña.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to swap with {name}.</source>
      <translation>Suelte para intercambiar con {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Hold Ctrl to swap the two.</source>
      <translation>Mantenga Ctrl para intercambiarlos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Cabina</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Open top</source>
      <translation>Techo abierto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Leyenda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} más</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Ocultar los bultos por encima de un nivel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Toda la altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Hasta {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Nivel inferior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>La vista 3D necesita OpenGL 2.1, que este equipo no ofrece. La planta permite hacerlo todo sin ella; un controlador gráfico más reciente puede recuperar la vista 3D.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>No hay ningún vehículo cargado. Pulse Planificar, o añada un vehículo y cárguelo a mano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Muelle
{count} sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Haga clic en un bulto para verlo aquí y escribir su posición.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} fill</source>
      <translation>{number} rellenar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} block</source>
      <translation>{number} bloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} bearers</source>
      <translation>{number} durmientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} chock</source>
      <translation>{number} calzar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can tip</source>
      <translation>{number} puede volcar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can fall</source>
      <translation>{number} puede caer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Reproducir la carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Un paso atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Un paso adelante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Loaded up to here: lock all that is in at this step</source>
      <translation>Cargado hasta aquí: bloquea todo lo que está dentro en este paso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Paso {step} de {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Mostrar toda la carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>Hacer un corte en la vista 3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Vista lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Color por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Etiquetas en los bultos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Centro de gravedad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Where to secure</source>
      <translation>Dónde asegurar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Desde la esquina</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Desde la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Desde la derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>Desde atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Desde el frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Cortar desde arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Cortar desde atrás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Cortar desde la izquierda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Cortar desde la derecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Su trabajo sigue abierto. Guárdelo y continúe. Los detalles están en {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Algo ha fallado y puede que el último paso no se haya completado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Pedidos y trabajos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>No se pudo abrir este archivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Libros de Excel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>CSV files</source>
      <translation>Archivos CSV</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>3D viewer for a browser</source>
      <translation>Visor 3D para el navegador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>{job} plan</source>
      <translation>Plan de {job}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Guardar un formulario de pedido en blanco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>Guardando {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>Se guardó {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>El archivo no se guardó.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Este trabajo ya tiene líneas de pedido. Lo que ya tiene sitio en el plan lo conserva si es posible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Replace them</source>
      <translation>Sustituirlas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Estos pedidos no encajan en este trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} ya existe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Sustituirlo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>New job</source>
      <translation>Nuevo trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>Abriendo {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>Otra persona ha modificado {name} desde que usted lo abrió.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Sobrescribir sus cambios</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the job</source>
      <translation>Guardar el trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>Trabajos de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>¿Guardar los cambios de «{name}»?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Don't save</source>
      <translation>No guardar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>Otra persona ha modificado {name}. Usted está viendo la versión anterior.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Open their version</source>
      <translation>Abrir la versión nueva</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>LoadPlanner no se cerró correctamente. Su trabajo sin guardar ({time}) sigue disponible.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>Recuperando su trabajo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>No se pudo recuperar este trabajo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Algunas celdas de las tablas están marcadas como erróneas o incompletas. No se guardarán.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save without them</source>
      <translation>Guardar sin ellas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>El trabajo no se guardó. Sigue abierto aquí.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>No se pudo escribir la copia automática, así que guarde a menudo. {why}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>How many fit?</source>
      <translation>¿Cuántos caben?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Loose</source>
      <translation>Suelto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>On pallets</source>
      <translation>En palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Make a job of it</source>
      <translation>Convertir en trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Each figure is a load that meets good practice. Click one to see it.</source>
      <translation>Cada cifra es una carga que cumple las buenas prácticas. Haga clic en una para verla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Type the sizes. The weight may stay empty.</source>
      <translation>Escriba las medidas. El peso puede quedar vacío.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 set</source>
      <translation>1 juego</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>{count} sets</source>
      <translation>{count} juegos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 piece</source>
      <translation>1 bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too heavy for this vehicle.</source>
      <translation>Pesa demasiado para este vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It does not fit on this pallet.</source>
      <translation>No cabe en este palé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too large for this vehicle.</source>
      <translation>Es demasiado grande para este vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Pallets: {count}, with {each} on each.</source>
      <translation>Palés: {count}, con {each} en cada uno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}, and the weight is the limit.</source>
      <translation>Pesan {weight}, y el límite es el peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}.</source>
      <translation>Pesan {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Drum</source>
      <translation>Bidón</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Add a part</source>
      <translation>Añadir una parte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>This way up</source>
      <translation>Este lado arriba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Pallets may stand two high</source>
      <translation>Los palés pueden ir a dos alturas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Part {number}</source>
      <translation>Parte {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Choice</source>
      <translation>Opción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Left behind</source>
      <translation>Sin cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Ordered</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>More that fit</source>
      <translation>Caben además</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Usar esta flota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Este plan frente a flotas de un solo tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>Qué más cabe sin coste adicional</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Cada una es la mejor hallada en una búsqueda breve.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Cada cifra vale solo para esa línea, sin mover nada de lo cargado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Repare el plan para ver qué más cabe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan</source>
      <translation>Este plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>Solo {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>none</source>
      <translation>ninguno</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Usar otra flota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Fleets</source>
      <translation>Flotas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>Ayuda de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Planifica contenedores, camiones, palés y cajas de paquetería. Sus pedidos nunca salen de este equipo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Software libre con licencia MIT. Está hecho con Qt (LGPL), el optimizador CBC (EPL) y numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>Acerca de LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>Qué contiene la columna {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Unidad de la columna {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Portapapeles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>No hay texto en el portapapeles. Copie las líneas de pedido con su encabezado y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>Importar {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Mostrar solo filas omitidas y dudosas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Recordar mis correcciones para archivos con este formato</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Deshacer correcciones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>No se pudieron guardar sus correcciones.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>Por resolver antes de importar: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Listo para importar. Conviene revisar: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Listo para importar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>No se puede leer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Abriendo el maestro de artículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>No se pudo abrir el maestro de artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Item master</source>
      <translation>Maestro de artículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Añadir los de este trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Añadir de un archivo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Hay una fila incompleta. Corrija la celda marcada o quite la fila.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Guardando el maestro de artículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>El maestro de artículos no se guardó.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>El maestro de artículos tiene cambios sin guardar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Descartarlos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>Las medidas y reglas de manipulación guardadas aquí completan los pedidos que solo traen referencias y cantidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Añadir artículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Listas de artículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Artículos: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Also import</source>
      <translation>Importar también</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>No other sheet</source>
      <translation>Ninguna otra hoja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Routes</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Header</source>
      <translation>Encabezado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Medidas en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Pesos en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>El peso es de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Signo decimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>No se pudo leer el archivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Se han aplicado sus correcciones anteriores para este formato.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Se lee como</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Omitida: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Problemas y notas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>Y {count} más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>No hay nada dudoso en este archivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Leído</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>Según el archivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Clientes: {customers}. Tipos de vehículo: {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Añadir un vehículo. Suelte bultos aquí para darles uno propio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Todos los vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Grupaje ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Arrastre un cliente o un bulto de un camión a grupaje, o de grupaje a un camión.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>By truck</source>
      <translation>En camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Enviar por grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Enviar en camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Nuevo: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Own tariff</source>
      <translation>Tarifa propia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Fijar a camión</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Fijar a grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Fijar a paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Quitar la fijación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Change the carrier</source>
      <translation>Cambiar de transportista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>The columns after Price are for all of a customer's goods going that way.</source>
      <translation>Las columnas tras Precio valen si toda la mercancía de un cliente va por esa vía.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Fijado a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Algunas líneas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Fijar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Deshacer: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Rehacer: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>No files yet</source>
      <translation>Aún no hay archivos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 segundos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 segundos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 segundos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 minutos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 minutos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Change units</source>
      <translation>Cambiar unidades</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Métricas (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Imperiales (in, lb)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Light</source>
      <translation>Clara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Dark</source>
      <translation>Oscura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>El idioma cambiará la próxima vez que se inicie LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>Abrir un &amp;ejemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Tiempo de búsqueda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Apariencia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Idioma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/notices.py" />
      <source>Hide this notice</source>
      <translation>Ocultar este aviso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>Palés ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Pilas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Simulación</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Va en</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Nuevo palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Empieza un palé para cajas que están en el muelle.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Montar los palés a medida de los camiones no ahorra aquí ningún camión.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Camiones ahorrados al montar los palés a su medida: {saved}. Montando antes los palés, una búsqueda breve usó {apart}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Aplazar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Completar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Buscando cómo ahorrar un camión…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Buscando mercancía para aprovechar el viaje…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Resuelva primero los problemas de este plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Estas cantidades completarían el último camión.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>No se puede ahorrar ningún camión aplazando mercancía.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>No se encontró sitio para otro palé.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Deshacer el aplazamiento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Deshacer lo completado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Rehaga la carga de los camiones y ahorrará uno ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Aplace este palé y ahorrará un camión ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Aplace este bulto y ahorrará un camión ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Aplace estos {count} palés y ahorrará un camión ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Aplace estos {count} bultos y ahorrará un camión ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Switch good practice on</source>
      <translation>Activar las buenas prácticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Not safe</source>
      <translation>No es seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Hard to load</source>
      <translation>Difícil de cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Cautions ({count})</source>
      <translation>Advertencias ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Take note</source>
      <translation>A tener en cuenta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>This is an aid and certifies nothing.</source>
      <translation>Es una ayuda y no certifica nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Change what is kept apart…</source>
      <translation>Cambiar lo que va separado…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Nothing: all classes may travel together.</source>
      <translation>Nada: todas las clases pueden viajar juntas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use this plan</source>
      <translation>Usar este plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Good practice has a price here</source>
      <translation>Las buenas prácticas tienen aquí un precio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>A better plan was found</source>
      <translation>Se encontró un plan mejor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Less safe</source>
      <translation>Menos seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Harder to load</source>
      <translation>Más difícil de cargar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use the denser plan</source>
      <translation>Usar el plan más denso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Switched off for this plan: {rules}</source>
      <translation>Desactivado para este plan: {rules}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Óptimo: ningún plan carga más</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Óptimo: ningún plan cuesta menos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Carga máxima no demostrada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Coste mínimo no demostrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>Se mide frente a un ideal que una carga real quizá nunca alcance. Puede que no exista un plan mejor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 caja</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 bulto por grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} bultos por grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>Como mucho {gap} por debajo del óptimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>Como mucho {gap} por encima del óptimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Reparar el plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Plan afresh</source>
      <translation>Planificar de nuevo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Comprobando el plan…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Se cumplen todas las reglas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Buscar sitio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Fillers not loaded ({count})</source>
      <translation>Relleno sin cargar ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Sin cargar ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>lengthwise in the middle</source>
      <translation>centrado a lo largo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>sideways in the middle</source>
      <translation>centrado a lo ancho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The heaviest two metres of floor.</source>
      <translation>Los dos metros de suelo más cargados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Este vehículo cuesta {price}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Weight, road limit</source>
      <translation>Peso, límite vial</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Floor</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Heaviest on the way to stop {stop}: {axles}.</source>
      <translation>Máximo de camino a la parada {stop}: {axles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The limits are less a margin of {share}.</source>
      <translation>A los límites se les resta un margen del {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Typical axles: this job has none.</source>
      <translation>Ejes típicos: este trabajo no indica ninguno.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Best with the tandems {distance} behind the kingpin.</source>
      <translation>Mejor con el tándem a {distance} del kingpin.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Set routes…</source>
      <translation>Definir rutas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Cargado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Coste con precios de ejemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>No se puede cargar así</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>No se envía todo el pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not safe by good practice</source>
      <translation>No es seguro según las buenas prácticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>Por enviar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Líneas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Elegir vehículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planificar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>O cargar a mano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Aún sin elegir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Planificar sin moverlos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Empezar de cero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Hay bultos o vehículos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Planificar el resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Este plan incumple una regla, así que hay que repararlo primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Send the customer</source>
      <translation>Enviar el cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Vehicle out today</source>
      <translation>Vehículo no disponible hoy</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Cargar a mano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Nothing was changed.</source>
      <translation>No se ha cambiado nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>La búsqueda no encontró un plan mejor, así que se conserva este.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>La planificación ha terminado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Algunas celdas están marcadas como erróneas o incompletas. Corríjalas o quite sus filas primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Aún no hay nada que planificar. Abra un archivo de pedidos, o escriba o pegue líneas de pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Planificar con estos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan without vehicles</source>
      <translation>Planificar sin vehículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planificación detenida. Se conserva el último plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>No se pudo crear un plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch good practice off</source>
      <translation>Desactivar las buenas prácticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is partly off</source>
      <translation>Buenas prácticas desactivadas en parte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is off</source>
      <translation>Buenas prácticas desactivadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is on</source>
      <translation>Buenas prácticas activadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch off</source>
      <translation>Desactivar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch on</source>
      <translation>Activar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of pallets on the floor</source>
      <translation>Rozamiento de los palés en el suelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of all else</source>
      <translation>Rozamiento de lo demás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's pretension (STF)</source>
      <translation>Pretensión de una cincha (STF)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's lashing capacity (LC)</source>
      <translation>Capacidad de amarre de una cincha (LC)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Assumptions for securing</source>
      <translation>Supuestos para la sujeción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Transport</source>
      <translation>Transporte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label.</source>
      <translation>Rozamiento típico: palé de madera sobre contrachapado 0,45, palé de plástico 0,2, cartón sobre cartón 0,5, alfombra de goma 0,6, suelo sucio o helado 0,2. STF y LC figuran en la etiqueta de la cincha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Imprimir hojas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>Guardar PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Numbers and seals…</source>
      <translation>Números y precintos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Guardado como {path}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>Enviado a la impresora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Ir a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Preparando las páginas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>El plan incumple una regla. Las páginas afectadas llevan un aviso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Good practice objects to this plan. The pages concerned say why.</source>
      <translation>Este plan no sigue las buenas prácticas. Las páginas afectadas dicen por qué.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>No printer is installed on this computer.</source>
      <translation>No hay ninguna impresora instalada en este equipo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Detenido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Vistas y lista de mercancía</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Pasos de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Securing</source>
      <translation>Sujeción</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Driver's manifest</source>
      <translation>Hoja de reparto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Packing list and VGM</source>
      <translation>Lista de empaque y VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Palés, cajas y grupaje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For everyone</source>
      <translation>Para todos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the loader</source>
      <translation>Para quien carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the picker</source>
      <translation>Para el preparador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the driver</source>
      <translation>Para el conductor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the office</source>
      <translation>Para la oficina</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Only what has changed</source>
      <translation>Solo lo que ha cambiado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Todo el plan</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Assumptions…</source>
      <translation>Supuestos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>No labels</source>
      <translation>Sin etiquetas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Palés y cajas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Cada bulto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Prices</source>
      <translation>Precios</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Colour</source>
      <translation>Color</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>What to print</source>
      <translation>Qué imprimir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>On every page</source>
      <translation>En cada página</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Company</source>
      <translation>Empresa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Logo</source>
      <translation>Logotipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Elegir un logotipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Imágenes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>Numbers and seals</source>
      <translation>Números y precintos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>about {weight}</source>
      <translation>unos {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Guardar las hojas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>PDF files</source>
      <translation>Archivos PDF</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Imprimiendo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>Guardando el PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Ajustando el planificador a este equipo. Puede seguir trabajando.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Ajustando el planificador a este equipo. El primer plan tarda más.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Planning…</source>
      <translation>Planificando…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>La primera búsqueda en este equipo tarda más. Detener conserva este plan.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Buscando un plan mejor. Detener conserva este.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Change routes</source>
      <translation>Cambiar rutas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>The routes could not be remembered.</source>
      <translation>No se pudieron recordar las rutas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>No route</source>
      <translation>Sin ruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>New route</source>
      <translation>Nueva ruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Name of the route</source>
      <translation>Nombre de la ruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Remember for later orders that name no routes</source>
      <translation>Recordar para pedidos futuros sin rutas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Route {number}</source>
      <translation>Ruta {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Customers: {count}</source>
      <translation>Clientes: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Drag customers here</source>
      <translation>Arrastre clientes aquí</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>A customer on no route shares a vehicle with nobody.</source>
      <translation>Un cliente sin ruta no comparte vehículo con nadie.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Give each route a name of its own.</source>
      <translation>Dé a cada ruta un nombre distinto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Only customers on the same route share a vehicle. Drag them onto a route and into the order of delivery, the first stop on top. Alt and an arrow key do the same.</source>
      <translation>Solo comparten vehículo los clientes de una misma ruta. Arrástrelos a una ruta y al orden de entrega, con la primera parada arriba. Alt y una flecha hacen lo mismo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Change what is kept apart</source>
      <translation>Cambiar lo que va separado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Another class</source>
      <translation>Otra clase</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Untick all</source>
      <translation>Desmarcar todo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Tick as in:</source>
      <translation>Marcar según:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Two classes with a tick between them never share a vehicle, a pallet or a carton.</source>
      <translation>Dos clases con una marca entre ellas nunca comparten vehículo, palé ni caja.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.</source>
      <translation>Ninguna línea tiene aún una clase. Indíquela en la columna Clases, como 6.1 o food.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>“{one}” and “{other}”</source>
      <translation>«{one}» y «{other}»</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Shipping from the same place every day? Set up your vehicles, carriers and articles once.</source>
      <translation>¿Envía cada día desde el mismo lugar? Configure una sola vez sus vehículos, transportistas y artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>No, thanks</source>
      <translation>No, gracias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site could not be opened.</source>
      <translation>No se pudo abrir el centro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. Every new job starts with it.</source>
      <translation>El centro está guardado. Cada trabajo nuevo empieza con él.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site was not saved.</source>
      <translation>El centro no se guardó.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is not set up yet.</source>
      <translation>El centro aún no está configurado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Save the site</source>
      <translation>Guardar el centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site files</source>
      <translation>Archivos de centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Open a site</source>
      <translation>Abrir un centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use this site</source>
      <translation>Usar este centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Saving the site…</source>
      <translation>Guardando el centro…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use it in this job too</source>
      <translation>Usarlo también en este trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. The open job still has its own set-up.</source>
      <translation>El centro está guardado. El trabajo abierto conserva su propia configuración.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site</source>
      <translation>Usar el centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>This job's equipment or rules differ from those that new jobs start with.</source>
      <translation>Los equipos o las reglas de este trabajo difieren de los de los trabajos nuevos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use them for every new job</source>
      <translation>Usarlos en cada trabajo nuevo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site in {name} for every new job?

Vehicles: {vehicles}
Carriers: {carriers}
Articles: {articles}

It takes the place of your own site. Its articles join your item master.</source>
      <translation>¿Usar el centro de {name} en cada trabajo nuevo?

Vehículos: {vehicles}
Transportistas: {carriers}
Artículos: {articles}

Sustituye a su propio centro. Sus artículos se añaden a su maestro de artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which vehicles do you send?</source>
      <translation>¿Qué vehículos envía?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Start from the nearest type, then type your price for a trip and how many you have. A hired vehicle has no number: the plan books as many as it needs.</source>
      <translation>Parta del tipo más parecido y escriba su precio por viaje y cuántos tiene. Un vehículo contratado no lleva número: el plan reserva los que necesite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which carriers take your part loads?</source>
      <translation>¿Qué transportistas llevan su grupaje?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Each consignment goes with the cheapest, wherever that beats a truck.</source>
      <translation>Cada envío va con el más barato, siempre que salga mejor que un camión.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Articles</source>
      <translation>Artículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Do your orders give article numbers only?</source>
      <translation>¿Sus pedidos solo traen números de artículo?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Then open the list that has their sizes, weights and pallet types. It is kept as the item master.</source>
      <translation>Entonces abra la lista con sus medidas, pesos y tipos de palé. Se guarda como maestro de artículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which pallets do you build?</source>
      <translation>¿Qué palés monta?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Check how high and how heavy a built pallet may be.</source>
      <translation>Compruebe la altura y el peso que puede tener un palé montado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Does your site have rules of its own?</source>
      <translation>¿Su centro tiene reglas propias?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Good practice is already switched on. Most sites change nothing here.</source>
      <translation>Las buenas prácticas ya están activadas. La mayoría de los centros no cambia nada aquí.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Set up the site</source>
      <translation>Configurar el centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Done</source>
      <translation>Listo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>The site has changes that are not saved.</source>
      <translation>El centro tiene cambios sin guardar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Every new job starts with this. You can change it later in the Site menu.</source>
      <translation>Cada trabajo nuevo empieza así. Puede cambiarlo después en el menú Centro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add from the list</source>
      <translation>Añadir de la lista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a hired vehicle</source>
      <translation>Añadir un vehículo contratado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add an own vehicle</source>
      <translation>Añadir un vehículo propio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>{vehicle} hired</source>
      <translation>{vehicle} contratado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a pallet</source>
      <translation>Añadir un palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Different articles for one customer may share a pallet</source>
      <translation>Distintos artículos de un cliente pueden compartir palé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Open a list of articles…</source>
      <translation>Abrir una lista de artículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 entrada…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} entradas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Esta celda contiene una lista. Haga doble clic para rellenarla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>A la fila {number} aún le falta: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>«{text}» no es ninguno de estos: {choices}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>¿Qué vehículos puede contratar?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>¿Qué palés usa?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>¿Qué cajas usa?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>¿Qué clientes hay en este trabajo?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Elegir de la lista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Olvidar el mío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Quita la fila resaltada de lo que se guarda entre trabajos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>Lo que escribe en las tablas se guarda y se ofrece aquí para trabajos posteriores.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Marque todos los que podría usar; el plan elige la combinación más barata. Los predefinidos tienen medidas típicas y precios de ejemplo, que puede cambiar en Equipos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>your own</source>
      <translation>propio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>preset</source>
      <translation>predefinido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{count} available</source>
      <translation>{count} disponibles</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (ejemplo)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Para la ruta de este cliente. Vacío significa el precio del propio vehículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Precio de {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Change {field}</source>
      <translation>Cambiar {field}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Import from the clipboard reads any layout by its headings.</source>
      <translation>Importar del portapapeles lee cualquier disposición por sus encabezados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>The clipboard has more columns than fit here. The last ones are left out.</source>
      <translation>El portapapeles tiene más columnas de las que caben aquí. Las últimas se omiten.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Vaciar celdas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Your kept tariffs and routes were filled in for: {names}</source>
      <translation>Se han aplicado sus tarifas y rutas guardadas para: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Changed for this job only, and not in the site: {names}</source>
      <translation>Cambiado solo para este trabajo, no en el centro: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Guardado para otros trabajos: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Escriba o pegue una entrada por fila. Vacíe una fila para quitarla.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Quitar filas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>Con sitio: {placed} de {ordered} pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Equipos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Drag the customers into routes</source>
      <translation>Arrastrar los clientes a rutas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Routes…</source>
      <translation>Rutas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Elegir entre los propios y los predefinidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>La línea de pedido {line} aún usa {name}. Cámbiela primero.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Aquí falta un valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Un trabajo admite como máximo {most} bultos. Divida el pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Mostrar todos los campos de la fila actual</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Quitar las filas seleccionadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Añadir una fila</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show more columns</source>
      <translation>Mostrar más columnas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Guardar para otros trabajos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Escriba en la fila vacía o pegue filas de una hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Turning and stacking</source>
      <translation>Giro y apilado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Shipping</source>
      <translation>Envío</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>From the order file</source>
      <translation>Del archivo de pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Doors and room</source>
      <translation>Puertas y espacio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: safety</source>
      <translation>Buenas prácticas: seguridad</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Axles</source>
      <translation>Ejes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Job</source>
      <translation>Trabajo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: ease of loading</source>
      <translation>Buenas prácticas: facilidad de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Loads</source>
      <translation>Cargas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>La tarea en segundo plano tuvo un error. Los detalles están en el registro, en Ayuda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Open orders</source>
      <translation>Abrir pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Pegar de una hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Type them in</source>
      <translation>Escribirlos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Or try an example</source>
      <translation>O pruebe un ejemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Suelte aquí un archivo de pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Una lista de embalaje en Excel o CSV, o un trabajo guardado. Después pulse Planificar e Imprimir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Recent</source>
      <translation>Recientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Electrodomésticos en contenedor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Pedidos de tienda por paquetería</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/depot-day.loadplan" />
      <source>A depot's day: routes, mixed pallets and two carriers</source>
      <translation>Un día de almacén: rutas, palés mixtos y dos transportistas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Un día mixto: paquetes, cajas y palés</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Cajas en palés, palés en camiones</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Tres paradas, con límites por eje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Camión completo o grupaje: siete clientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>Contenedor de 20 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>Contenedor de 40 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>Contenedor high cube de 40 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>Contenedor high cube de 45 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Semirremolque de lona de 13,6 m, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Megatráiler, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>Semirremolque de caja seca de 53 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Camión furgón de 7,5 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Camión furgón de 12 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Camión furgón de 18 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft reefer container, to the load line, typical values</source>
      <translation>Contenedor frigorífico de 20 pies, hasta la línea de carga, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube reefer container, to the load line, typical values</source>
      <translation>Contenedor frigorífico high cube de 40 pies, hasta la línea de carga, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft open-top container, typical values</source>
      <translation>Contenedor open top de 20 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft open-top container, typical values</source>
      <translation>Contenedor open top de 40 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft flat-rack container, typical values</source>
      <translation>Contenedor flat rack de 20 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft flat-rack container, typical values</source>
      <translation>Contenedor flat rack de 40 pies, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C745 on a three-axle truck, typical values</source>
      <translation>Caja móvil C745 en camión de tres ejes, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C782 on a three-axle truck, typical values</source>
      <translation>Caja móvil C782 en camión de tres ejes, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, medium, typical values</source>
      <translation>Furgoneta mediana, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, long, typical values</source>
      <translation>Furgoneta larga, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>3.5 t box van with a tail lift, typical values</source>
      <translation>Furgón de 3,5 t con plataforma elevadora, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Europalé, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Palé industrial, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Medio palé, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palé de 48 × 40 pulg., valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Palé australiano, valores típicos</translation>
    </message>
  </context>
</TS>
