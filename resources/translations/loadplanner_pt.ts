<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file}: é grande demais para a memória deste computador. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file}: não indica nenhum veículo. Adicione um, como --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>O plano não viola nenhuma regra.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .xlsx or .csv.</source>
      <translation>{file}: informe um nome que termine em .pdf, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file}: não contém nenhum plano. Crie um com "loadplanner plan".</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file}: a pasta não existe. Crie-a ou escolha outra.</translation>
    </message>
    <message>
      <location filename="../../cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file}: é o próprio arquivo de pedidos. Informe outro nome em --out.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>São usadas as correções salvas para este layout. --fresh as ignora.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Aviso: {message}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator aceita um caractere, "tab" ou "space".</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag}: escreva COLUNA=SIGNIFICADO, com um destes: {list}.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag}: "{unit}" não é uma unidade para essa coluna.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag}: a tabela não tem a coluna "{name}". Informe a letra dela.</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Planilha "{name}"</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>not read</source>
      <translation>não lida</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>A linha {row} é ignorada: {reason}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Outras linhas ignoradas: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Linhas: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name}: {own} (o arquivo indica {stated})</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Veículos: {list}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Paletes montados: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Caixas de courier: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Volumes por fracionado: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Os preços predefinidos são exemplos.</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Não carregado: {count} × {goods}: {reason}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Outras linhas não carregadas: {count}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Carregado: {volume}, ótimo</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Carregado: {volume}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Custo: {cost}, ótimo</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Custo: {cost}; nenhum plano custa menos de {bound}</translation>
    </message>
    <message>
      <location filename="../../cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Custo: {cost}</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Um palete não pode ir em uma caixa.</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Nenhuma caixa tem preço para a zona deste cliente.</translation>
    </message>
    <message>
      <location filename="../../editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} não comporta isto. {reason}</translation>
    </message>
    <message>
      <location filename="../../editing/dock.py" />
      <source>taken out by hand</source>
      <translation>retirado manualmente</translation>
    </message>
    <message>
      <location filename="../../editing/fleet.py" />
      <source>not planned yet</source>
      <translation>ainda não planejado</translation>
    </message>
    <message>
      <location filename="../../editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>seu veículo foi removido</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Selecione primeiro um volume.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>A seleção está bloqueada. Desbloqueie-a para movê-la.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Este veículo está bloqueado. Desbloqueie-o para alterar a carga.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} deve ficar com o comprimento no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} não pode ficar apoiado em outra face.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} não tem tarifa de fracionado. Informe uma em Clientes.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>The order</source>
      <translation>O pedido</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>Pelas regras, {vehicle} tem espaço para {found} de {wanted}. Fixe a mercadoria em caminhão e planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>fixado; planeje de novo para enviá-lo</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>{name} está fixado em outro modo de envio. Remova primeiro a fixação.</translation>
    </message>
    <message>
      <location filename="../../editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>{name} deve ser paletizado primeiro. Planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>Não há espaço para avançar mais nessa direção.</translation>
    </message>
    <message>
      <location filename="../../editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} ficaria para fora do palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../editing/pallets.py" />
      <source>built by hand</source>
      <translation>montado manualmente</translation>
    </message>
    <message>
      <location filename="../../editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>alterado após o planejamento</translation>
    </message>
    <message>
      <location filename="../../editing/repair.py" />
      <source>taken out by the repair</source>
      <translation>retirado no reparo</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>não encontrou espaço no outro veículo</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Nenhum lugar neste veículo atende às regras. Arraste o volume para dentro para ver o motivo.</translation>
    </message>
    <message>
      <location filename="../../editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} não tem medidas, então só pode ir por courier ou fracionado.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>Não é possível salvar {file} ({reason}). Nada foi sobrescrito. Verifique a pasta, libere espaço ou feche o programa que está com ele aberto.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>Não é possível salvar {file}, pois não é um arquivo comum. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} é somente leitura. Salve com outro nome.</translation>
    </message>
    <message>
      <location filename="../../files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>A fórmula {cell} não tem valor salvo. Abra o arquivo em um programa de planilhas e salve-o de novo.</translation>
    </message>
    <message>
      <location filename="../../files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>A célula contém o erro {cell}. Corrija a fórmula ou digite o valor.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} é uma data ou hora. Formate a coluna como número e digite o valor de novo.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} não é um número. Digite um só número, com ou sem unidade.</translation>
    </message>
    <message>
      <location filename="../../files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} pode significar {small} ou {large}. Indique qual é o separador decimal ou escreva de outra forma.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} não é sim nem não. Digite um dos dois.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} não são três medidas. Escreva-as como 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} não é um número inteiro. Corrija-o.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} tem uma unidade que não cabe aqui. Corrija-a.</translation>
    </message>
    <message>
      <location filename="../../files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} não é reconhecido aqui. Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} deve ser um número, escrito sem aspas.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} deve ser um número inteiro.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} deve ser um destes: {options}.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} deve ser um texto entre aspas.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} deve ser true ou false.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} deve ser uma lista de {count} números.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} deve ser uma lista, entre colchetes.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} deve ser uma entrada, entre chaves.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Isto tem mais de {most} níveis de aninhamento.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Esta chave não é reconhecida. Escreva "{key}" se for essa a intenção.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Falta esta chave. Ela está escrita aqui como "{key}"?</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Falta esta chave. Adicione-a.</translation>
    </message>
    <message>
      <location filename="../../files/decoding.py" />
      <source>This</source>
      <translation>Isto</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>Não é possível abrir {file} ({reason}). Verifique o nome e a pasta.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} excede o limite de {limit} MB de um arquivo de trabalho. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, linha {line}: não é texto UTF-8. Salve o arquivo de trabalho como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} não indica unidades. Adicione {example}, ou as suas.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} informa pesos sem unidade. Adicione "weight": "kg", ou a sua, a "units".</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} não é um arquivo de trabalho do LoadPlanner, que contém "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} não tem uma versão válida. Escreva "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} foi salvo por um LoadPlanner mais recente, na versão de formato {version}; este lê até a versão {known}. Atualize o LoadPlanner para abri-lo.</translation>
    </message>
    <message>
      <location filename="../../files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file}: e pelo menos mais {more}.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, linha {line}: {value} não é um número. Substitua-o pelo valor real.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file}: a chave "{key}" aparece duas vezes em uma entrada. Mantenha a correta.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} está vazio.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} contém mais de {most} valores. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, linha {line}, coluna {column}: {fault}. O arquivo está truncado ou não é um arquivo de trabalho.</translation>
    </message>
    <message>
      <location filename="../../files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} tem aninhamento excessivo ou um número interminável; não é um arquivo de trabalho.</translation>
    </message>
    <message>
      <location filename="../../files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file}: informe um nome que termine em .loadplan, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file}: não pode ser aberto ({why}). Verifique o nome e a pasta.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Os clientes são lidos das linhas que separam os itens.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} é lido como {other}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>Stop {stop}</source>
      <translation>Parada {stop}</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} tem outra parada em outro lugar. Atribua uma só.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}, parada {stop}</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>This line names no customer, and goes to the first stop.</source>
      <translation>Esta linha não indica cliente e vai para a primeira parada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/assembling.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>{column} não é lida, pois não indica nenhum dos tipos de palete {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>A tabela não tem a coluna {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} é lida como a quantidade, e {other} não.</translation>
    </message>
    <message>
      <location filename="../../files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Say which one to ignore.</source>
      <translation>As colunas {first} e {second} parecem ambas "{meaning}" e divergem. Indique qual ignorar.</translation>
    </message>
    <message>
      <location filename="../../files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>Não existe a unidade "{unit}". Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>With package numbers in {numbers}, {units} may count the pieces to load or the units inside. Say which.</source>
      <translation>Com números de volume em {numbers}, {units} pode contar os volumes a carregar ou as unidades contidas. Indique qual.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>{count} é lida como os volumes a carregar, e {units} como as unidades contidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>As medidas são as de um volume, então {column} é lida como volumes.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} parece uma numeração de volumes, mas é lida como os volumes a carregar.</translation>
    </message>
    <message>
      <location filename="../../files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} conta paletes ou volumes diferentes dos que foram medidos. Indique qual coluna conta estes.</translation>
    </message>
    <message>
      <location filename="../../files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>O ponto é lido como separador decimal, pois de outro modo os números não fazem sentido.</translation>
    </message>
    <message>
      <location filename="../../files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>A vírgula é lida como separador decimal, pois de outro modo os números não fazem sentido.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Esta linha tem unidades, mas não volumes, então nada dela é carregado.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>Falta a quantidade. Digite-a, ou 0 para ignorar a linha.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} unidades a {each} por volume deixam um volume incompleto, que conta como inteiro.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} não tem unidade. Preencha a coluna de unidades.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>These package numbers repeat or run backwards. Give each package one row, or add a count.</source>
      <translation>Estes números de volume se repetem ou decrescem. Ponha cada volume em uma linha ou adicione uma quantidade.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Os volumes são contados pelos números de volume em {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>As medidas são lidas em {unit}, o que resulta nas cubagens de {column}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>{column} não é lida, pois suas células não correspondem a "{meaning}".</translation>
    </message>
    <message>
      <location filename="../../files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Uma célula vazia em {column} é lida como não.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>As medidas são tiradas da planilha "{name}".</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>Não contém nada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>Nenhum cabeçalho foi reconhecido. Indique o que cada coluna contém.</translation>
    </message>
    <message>
      <location filename="../../files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>Não foi encontrado um cabeçalho como Código, Comprimento, Largura, Altura, Quantidade. Indique o que cada coluna contém.</translation>
    </message>
    <message>
      <location filename="../../files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file}: é de um LoadPlanner mais recente. Atualize o LoadPlanner para usá-lo.</translation>
    </message>
    <message>
      <location filename="../../files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file}: não é possível ler as correções salvas. Exclua este arquivo.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>Row {row}</source>
      <translation>Linha {row}</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>{column} é lida como unidades, embaladas conforme o cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Nenhuma coluna informa medidas, e o cadastro de itens não conhece nenhum destes itens. Indique quais colunas contêm as medidas ou adicione os itens ao cadastro.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>Nenhuma coluna foi encontrada para: {list}. Indique em quais colunas estão.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Falta o peso, então {name} conta como se não pesasse nada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>{name} não tem "{side}". Digite o valor.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} tem cubagem, mas não medidas, o que só vale para encomendas. Digite as medidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} não tem medidas, nem aqui nem no cadastro de itens. Adicione-as ou ignore a linha.</translation>
    </message>
    <message>
      <location filename="../../files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} não é um número de volume nem um intervalo como 1-5. Digite-o como texto.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} é uma medida improvável para um volume. Verifique os números e a unidade.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} por volume dá uma densidade de {density} kg/m³, maior que a do chumbo. Verifique as unidades e se o peso é o da linha.</translation>
    </message>
    <message>
      <location filename="../../files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} por volume dá uma densidade de {density} kg/m³, menor que a da espuma. Verifique o peso e as unidades.</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file}: e mais {count}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../../files/orders/reading.py" />
      <source>Volume</source>
      <translation>Cubagem</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Article number</source>
      <translation>Código do item</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Description</source>
      <translation>Descrição</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Pieces to load</source>
      <translation>Volumes a carregar</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Length</source>
      <translation>Compr.</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Width</source>
      <translation>Largura</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Comprimento × largura × altura</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Diâmetro</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of a piece</source>
      <translation>Peso por volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Peso da linha</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Peso por unidade contida</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Volume of a piece</source>
      <translation>Cubagem por volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Cubagem da linha</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Units inside, in all</source>
      <translation>Total de unidades contidas</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Unidades por volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Números de volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Último número de volume</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Unidade das medidas</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Unidade do peso</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Customer</source>
      <translation>Cliente</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Stop</source>
      <translation>Parada</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Stackable</source>
      <translation>Empilhável</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Not stackable</source>
      <translation>Não empilhável</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Sides that may be vertical</source>
      <translation>Lados que podem ficar na vertical</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>This side up</source>
      <translation>Este lado para cima</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Pode tombar</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May be turned</source>
      <translation>Pode girar</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>Não pode girar</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Floor only</source>
      <translation>Só no piso</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Most weight on top</source>
      <translation>Peso máx. em cima</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Most layers</source>
      <translation>Máx. de camadas</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Priority</source>
      <translation>Prioridade</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Group kept together</source>
      <translation>Grupo indivisível</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Pallet type</source>
      <translation>Tipo de palete</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>May go by courier</source>
      <translation>Pode ir por courier</translation>
    </message>
    <message>
      <location filename="../../files/orders/roles.py" />
      <source>Way of shipping</source>
      <translation>Modo de envio</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file}: excede o limite de {count} linhas de pedido. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>Não há linhas de pedido abaixo do cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>As linhas ocultas ou filtradas também são lidas: {count}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>O texto é lido como {encoding}. Verifique se os nomes aparecem corretamente.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Esta linha tem mais células que o cabeçalho. Ponha entre aspas a célula que contiver o separador.</translation>
    </message>
    <message>
      <location filename="../../files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>A última linha é mais curta que as outras. Verifique se o arquivo não está truncado.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Ignorada a seu pedido</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>A quantidade é 0</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Empty</source>
      <translation>Vazia</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Acima do cabeçalho</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Esta linha contém números, mas está acima do cabeçalho, então é ignorada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The header again</source>
      <translation>Cabeçalho repetido</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>The title again</source>
      <translation>Título repetido</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Another header</source>
      <translation>Outro cabeçalho</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Aqui começa uma tabela com outro cabeçalho. Passe-a para um arquivo separado.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A note</source>
      <translation>Uma observação</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Sem medidas nem quantidade</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} não tem medidas nem quantidade e é ignorado.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Esta linha é lida como mercadoria, embora conste como total.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>A total</source>
      <translation>Um total</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>Packed with row {row}</source>
      <translation>Embalado com a linha {row}</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Esta linha tem peso, mas não volume próprio. Some o peso à linha {row} ou informe as medidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Esta linha não tem volume próprio e é considerada embalada com a linha {row}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file}: não tem a planilha "{name}". Suas planilhas são: {list}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines; only "{name}" is read.</source>
      <translation>As planilhas {list} contêm linhas de pedido; só "{name}" é lida.</translation>
    </message>
    <message>
      <location filename="../../files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Choose one.</source>
      <translation>As planilhas {list} contêm linhas de pedido. Escolha uma.</translation>
    </message>
    <message>
      <location filename="../../files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>O total do arquivo é {stated}, mas suas linhas somam {own}. Verifique se há linhas faltando ou mal lidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>O arquivo informa {column} em {unit}, então {given} não se aplica a ela.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>O arquivo não informa unidade para {columns}. Escolha entre {units}.</translation>
    </message>
    <message>
      <location filename="../../files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>{column} é lida em {unit}, como indica o texto ao redor da tabela.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>A quantidade não foi encontrada. Indique se {column} é a quantidade ou deve ser ignorada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Nenhuma coluna informa a quantidade, então cada linha é um volume.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>O peso não foi encontrado, e {column} não é lida. Se for o peso, indique.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>{column} diz sim ou não, e não é lida. Se for uma regra de carregamento, indique.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>A quantidade está em {cell}, mas é lida como volumes. Verifique-a.</translation>
    </message>
    <message>
      <location filename="../../files/orders/unread.py" />
      <source>{cell} is not read. Mark such goods as not stackable.</source>
      <translation>{cell} não é lido. Marque essa mercadoria como não empilhável.</translation>
    </message>
    <message>
      <location filename="../../files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>{column} não é lida: não tem unidade e não confere com as medidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>O arquivo indica {stated}, mas as medidas dão {volume}. Verifique as medidas, a unidade e a quantidade.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>{column} é lida como "{meaning}", o que confere com os outros pesos.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>{column} é lida como "{meaning}", o que dá o total do arquivo.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>{column} é lida como "{meaning}", como indica o texto ao redor da tabela.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>{column} é lida como "{meaning}", a única leitura compatível com as medidas.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>{column} é lida como o peso de um volume, não da linha.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>{column} é lida como "{meaning}", assim como a cubagem ao lado.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Como peso de um volume, dá uma densidade improvável. Corrija-o ou indique se {column} é o peso de um volume ou da linha inteira.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} pode ser o peso de um volume ou da linha inteira. Indique qual.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} pode ser o peso de um volume ou de uma unidade contida nele. Indique qual.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>O arquivo só informa o peso líquido, então a embalagem não é contada.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Nenhuma coluna informa as unidades contidas, então o peso delas não serve.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>One weight is merged over several lines. Give each line its own.</source>
      <translation>Um peso está mesclado em várias linhas. Dê a cada linha o seu.</translation>
    </message>
    <message>
      <location filename="../../files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Faltam as unidades contidas, então o volume não tem peso. Digite-as.</translation>
    </message>
    <message>
      <location filename="../../files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>Não existe o veículo predefinido "{name}". Escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>clipboard</source>
      <translation>área de transferência</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>Nenhuma tabela de frete foi encontrada. Copie uma coluna de pesos junto com suas colunas de preços.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} não é um peso. Informe para cada preço o peso até o qual ele vale.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} não é maior que o peso anterior. Ordene os pesos.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Falta o preço. Preencha-o.</translation>
    </message>
    <message>
      <location filename="../../files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Linha {row}, coluna {column}: {problem}</translation>
    </message>
    <message>
      <location filename="../../files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file}: vai até a célula {cell}, o que excede o limite de {cells} células ou {rows} linhas. Exclua as células soltas ou copie as linhas de pedido para um arquivo novo.</translation>
    </message>
    <message>
      <location filename="../../files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>Não existe a codificação "{name}". Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, linha {line}: não é texto {encoding} ou está truncado. Escolha a codificação certa ou salve o arquivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>célula {cell}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>row {row}</source>
      <translation>linha {row}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>column {column}</source>
      <translation>coluna {column}</translation>
    </message>
    <message>
      <location filename="../../files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>planilha "{name}"</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, linha {line}: contém um caractere NUL. Remova-o.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file}: não é uma pasta de trabalho nem uma tabela em texto simples. Abra-o em um programa de planilhas e salve como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file}: excede o limite de {size} MB de um arquivo de pedidos. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file}: está truncado, danificado, protegido por senha ou não é uma pasta de trabalho. Abra-o em um programa de planilhas e salve como .xlsx sem senha.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file}: descompactado, excede o limite de {size} MB. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file}: excede o limite de {count} planilhas. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, linha {row}: há aspas sem fechar ou o arquivo está truncado. Corrija a linha.</translation>
    </message>
    <message>
      <location filename="../../files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder}: não pode ser criada ({why}).</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>O código do item. Pode aparecer em várias linhas.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Um nome da planilha Customers. Deixe vazio se houver só um.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>As caixas, engradados ou paletes a carregar, não as unidades contidas neles.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>De um volume, com a embalagem. Deixe as medidas vazias se o item estiver no cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>O peso bruto de um volume, não da linha inteira.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Só para encomendas sem medidas, ou se o fracionado cobra uma cubagem diferente da que as medidas dão.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Os lados que podem ficar na vertical. Vazio significa height (altura): este lado para cima.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With no, its length runs along the vehicle. Empty means yes.</source>
      <translation>Com não, o comprimento fica no sentido do veículo. Vazio significa sim.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With no, nothing rests on it. Empty means yes.</source>
      <translation>Com não, nada se apoia em cima. Vazio significa sim.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most weight that may rest on one piece. Empty means no limit.</source>
      <translation>O peso máximo que pode se apoiar sobre um volume. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Quantos volumes de altura uma pilha pode ter. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, it stands on the floor. Empty means no.</source>
      <translation>Com sim, fica no piso. Vazio significa não.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Quando não cabe tudo, os números mais altos vão primeiro.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>As linhas de um grupo vão todas ou nenhuma.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The pallet type that it is first built onto: a preset, or a name from the sheet Pallets.</source>
      <translation>O tipo de palete em que é montado antes: um predefinido ou um nome da planilha Pallets.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, it may go by courier carton. Empty means no.</source>
      <translation>Com sim, pode ir em caixa de courier. Vazio significa não.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Deixe vazio para o planejador escolher o modo mais barato.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Se preencher esta planilha, liste todos os clientes citados nos pedidos.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>A parada 1 é descarregada primeiro. Clientes podem compartilhar uma parada.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Qualquer tarifa de fracionado habilita o fracionado para este cliente. Vale o maior valor.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Para cada faixa adicional, adicione uma linha com o mesmo cliente.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Deck included.</source>
      <translation>Incluindo o estrado.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>A zona do courier. Determina as caixas dessa zona.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Escolha um predefinido e deixe as medidas vazias, ou digite um nome e as medidas internas.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>O máximo que a mercadoria pode pesar. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Por veículo. Para uma rota, adicione uma coluna como "Cost 40HC" à planilha Customers.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Quantos existem. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The steer axle or the kingpin, from the front wall.</source>
      <translation>O eixo direcional ou o pino-rei, a partir da parede frontal.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Da frente × da esquerda × do piso. Uma linha por obstáculo.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Escolha um predefinido e deixe as medidas vazias, ou descreva o palete vazio.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The built pallet, deck included.</source>
      <translation>O palete montado, incluindo o estrado.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>O máximo que as caixas podem pesar.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Uma caixa de courier. Use uma linha para cada faixa da tarifa.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>O peso máximo da faixa. O da última faixa é o limite da caixa.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>O preço é a base mais a tarifa sobre todo o peso.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>cost: ship everything as cheaply as possible. fill: load as much as the vehicles hold.</source>
      <translation>cost: enviar tudo ao menor custo. fill: carregar tudo o que couber nos veículos.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>A parte da base de um volume que deve ficar apoiada, por exemplo 80%.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>free: no rule. reachable: no later stop's piece is in the way. zones: one customer behind another.</source>
      <translation>free: sem regra. reachable: nenhum volume de parada posterior atrapalha. zones: um cliente atrás do outro.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>In one vehicle. Empty means no limit.</source>
      <translation>Em um veículo. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>A customer who shares a vehicle has all its goods in that one.</source>
      <translation>Um cliente que compartilha um veículo leva nele toda a sua mercadoria.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Each customer goes wholly by vehicle, by LTL or by courier.</source>
      <translation>Cada cliente vai inteiramente por veículo, por fracionado ou por courier.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>Quanto o centro de gravidade pode se afastar do meio, por exemplo 5%.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>The share of a pallet's top that must be flat for it to carry another.</source>
      <translation>A parte do topo de um palete que deve ser plana para suportar outro.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>With yes, a pallet takes any lines of one customer.</source>
      <translation>Com sim, um palete aceita quaisquer linhas de um mesmo cliente.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Folga entre volumes lado a lado.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room to the walls.</source>
      <translation>Folga até as paredes.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/notes.py" />
      <source>Free room under the roof.</source>
      <translation>Folga sob o teto.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Peso ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Step</source>
      <translation>Etapa</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Da frente ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Da esquerda ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Do piso ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>No comprimento ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>Na largura ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>Na altura ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Cubagem ({unit})</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Enviado em</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Regras violadas</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Lista de carregamento</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Veículo</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Paletes montados</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palete</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Caixas embaladas</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Caixa</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>Por fracionado</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>Não enviado</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Fracionado para {customer}</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Caixas de courier</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palete {name}</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Esta planilha não é lida, pois não segue o layout do modelo.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Falta a configuração "{name}". Adicione-a.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} não é uma regra. Corrija para uma destas: {list}.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>{entry} não tem "{name}". Adicione.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Esta pasta de trabalho é de um LoadPlanner mais recente. Atualize o LoadPlanner para abri-la.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Esta planilha não é lida, pois não tem uma coluna chamada "{name}".</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>A coluna {name} não é lida. O modelo mostra os cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} não tem unidade. Adicione uma ao cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Preencha a planilha Orders: uma linha por item, com as medidas e o peso de um volume.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>As outras planilhas podem ficar vazias. Os veículos também podem ser escolhidos no LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Aponte para um cabeçalho para ver sua nota. As colunas desnecessárias podem ser excluídas.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Para usar outra unidade, altere-a no cabeçalho: mm, cm, m, in ou ft, e g, kg, t ou lb.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>Não é obrigatório usar este formulário. O LoadPlanner lê a maioria dos romaneios como estão.</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>Help</source>
      <translation>Ajuda</translation>
    </message>
    <message>
      <location filename="../../files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>Como preencher esta pasta de trabalho</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Fixado em caminhão</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Fixado em fracionado</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Fixado em courier</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Cobrado por cubagem</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Cobrado por peso</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Cobrado por metros lineares</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Cobrado por posições-palete</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Frete mínimo</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>No customer</source>
      <translation>Sem cliente</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Caminhão dedicado</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Caminhões dedicados</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Caminhão compartilhado</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>LTL</source>
      <translation>Fracionado</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Courier</source>
      <translation>Courier</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Parte da mercadoria não é enviada.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price}; o caminhão mais barato custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price}; em caminhão dedicado custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price}; por fracionado custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price}; por courier custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, conforme fixado.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price}; não foi encontrado outro modo para toda a mercadoria.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Tudo por fracionado custaria {all}, ou seja, {sum} a menos que este plano.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Este plano custa o mesmo que enviar tudo por fracionado.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Tudo por fracionado custaria {all}. Este plano economiza {sum}, ou {share}.</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palete {name}: {lines}</translation>
    </message>
    <message>
      <location filename="../../model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Sem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} deve ser no máximo 10 km.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} deve ser no máximo um milhão de toneladas.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} deve ser no máximo um bilhão.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} deve ser no máximo um trilhão.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} deve ser no máximo 1: escreva 0.8 para 80%.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} deve ser no máximo um quilômetro cúbico.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} é grande demais para uma tarifa.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>entry {number}</source>
      <translation>entrada {number}</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>Com {quantity}, são {pieces} volumes no total. Um trabalho aceita no máximo {most}: corrija a quantidade ou divida o pedido.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} não pode ser negativo.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The value</source>
      <translation>O valor</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>"{name}" não está neste trabalho. Adicione-o ou corrija o nome.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Indique aqui um item ou um palete.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name an item here.</source>
      <translation>Indique aqui um item.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>O id está vazio. Dê um nome a ele.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>O id é usado duas vezes. Dê a cada entrada o seu.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Falta uma medida. Informe comprimento, largura e altura; só encomendas podem informar a cubagem no lugar.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Indique pelo menos um lado que possa ficar na vertical.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>"{name}" não está entre os clientes. Adicione-o ou corrija-o.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>"{name}" não está entre os paletes. Adicione-o ou corrija-o.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>"{name}" não está entre os veículos. Corrija-o.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>O eixo traseiro deve ficar atrás do eixo dianteiro ou do pino-rei.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>O eixo de tração deve ficar atrás do eixo direcional.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Informe pelo menos uma faixa, em ordem crescente de peso.</translation>
    </message>
    <message>
      <location filename="../../model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Informe comprimento, largura e altura, ou nenhum dos três.</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Front axle</source>
      <translation>Eixo dianteiro</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Rear axle</source>
      <translation>Eixo traseiro</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Steer axle</source>
      <translation>Eixo direcional</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Drive axle</source>
      <translation>Eixo de tração</translation>
    </message>
    <message>
      <location filename="../../model/wording.py" />
      <source>Kingpin</source>
      <translation>Pino-rei</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Este método enche um único veículo. Defina o objetivo como "fill", com um veículo disponível.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Este método só carrega volumes soltos. Não monta paletes nem usa fracionado ou courier.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Este método aceita no máximo {most} volumes. Omita --method.</translation>
    </message>
    <message>
      <location filename="../../planning/balance/methods.py" />
      <source>no room was found for it</source>
      <translation>não foi encontrado espaço para ele</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Este método só planeja caixas de courier, e o trabalho também tem veículos ou tarifas de fracionado.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Este método só planeja caixas de courier, e há mercadoria fixada em outro modo.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Este método aceita um tipo de caixa por cliente, e o trabalho oferece vários.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Este método conta a mercadoria por peso e cubagem, e não consegue respeitar as medidas de uma caixa.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/methods.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Este método aceita no máximo {count} volumes por cliente.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>As caixas de courier são planejadas com o objetivo cost, e este trabalho tem o objetivo fill.</translation>
    </message>
    <message>
      <location filename="../../planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>só vai junto com {item}, que não pode ir</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>não está marcado como encomenda</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>nenhuma caixa tem preço para a zona {zone}</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>seu cliente não tem zona, e todas as caixas têm uma</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>o trabalho não tem caixas</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>maior que todas as caixas</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>excede o limite de peso de todas as caixas em que cabe</translation>
    </message>
    <message>
      <location filename="../../planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>todas as caixas em que cabe têm peso cubado acima do limite da tarifa</translation>
    </message>
    <message>
      <location filename="../../planning/fill/single.py" />
      <source>there is no room left for it</source>
      <translation>não sobrou espaço para ele</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>no vehicle is left for it</source>
      <translation>não sobrou veículo para ele</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>em nenhuma posição respeita os eixos e o equilíbrio</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/dispatch.py" />
      <source>the obstacles leave no room for it</source>
      <translation>os obstáculos não deixam espaço para ele</translation>
    </message>
    <message>
      <location filename="../../planning/fleet/methods.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>O método che exige o objetivo cost, mercadoria solta que caiba, e nada de grupos, fixações ou share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../planning/floors/yard.py" />
      <source>no available vehicle can take it</source>
      <translation>nenhum veículo disponível pode levá-lo</translation>
    </message>
    <message>
      <location filename="../../planning/floors/yard.py" />
      <source>it fits no vehicle</source>
      <translation>não cabe em nenhum veículo</translation>
    </message>
    <message>
      <location filename="../../planning/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>seu grupo vai inteiro ou não vai, e não cabe</translation>
    </message>
    <message>
      <location filename="../../planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>não foi encontrado um modo válido de enviá-lo</translation>
    </message>
    <message>
      <location filename="../../planning/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>Não existe o método "{name}". Escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>parte do seu grupo não pode ser paletizada</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>ficaria para fora do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>excede a carga útil do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>excede o limite de altura do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/methods.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Este método só planeja veículos: sem fracionado, sem courier e sem regras de compartilhamento de veículo.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/methods.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Este método exige um só tipo de veículo, com posições fixas, e o objetivo de menor custo.</translation>
    </message>
    <message>
      <location filename="../../planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>adiado para economizar um caminhão</translation>
    </message>
    <message>
      <location filename="../../planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>o planejador ainda está iniciando</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>não tem medidas, então não pode ser colocado em um veículo</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>nenhum veículo que poderia levá-lo está disponível</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>pesado demais para todos os veículos</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for every door</source>
      <translation>grande demais para todas as portas</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>grande demais para uma posição-palete</translation>
    </message>
    <message>
      <location filename="../../planning/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>grande demais para todos os veículos</translation>
    </message>
    <message>
      <location filename="../../planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>seu grupo vai inteiro ou não vai, e parte dele não pode ir</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>pelas regras, nenhum veículo disponível tem espaço para ele</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>não pode ir do mesmo modo que o resto da mercadoria do cliente, como as regras exigem</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>não cabe em nenhum veículo disponível</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>the model found no truck for it in time</source>
      <translation>o modelo não encontrou caminhão para ele a tempo</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>the goal fill</source>
      <translation>o objetivo fill</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>a job with no vehicles</source>
      <translation>um trabalho sem veículos</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>goods that can be stacked</source>
      <translation>mercadoria empilhável</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>building pallets</source>
      <translation>montagem de paletes</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>courier cartons</source>
      <translation>caixas de courier</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>pins and groups</source>
      <translation>fixações e grupos</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>axles and balance</source>
      <translation>eixos e equilíbrio</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>fixed places and obstacles</source>
      <translation>posições fixas e obstáculos</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>um cliente dividido entre fracionado e caminhões</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/paper.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Este método não consegue planejar: {features}. Use o padrão.</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>fixado em fracionado, mas seu cliente não tem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>fixado em courier, que não pode levá-lo: {reason}</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>fixado em veículo, mas não cabe em nenhum disponível</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>não cabe em nenhum veículo, não tem tarifa de fracionado e não pode ir por courier: {reason}</translation>
    </message>
    <message>
      <location filename="../../planning/trucks/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>não cabe em nenhum veículo disponível, e seu cliente não tem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} excede em {amount} a altura da porta.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} excede em {amount} a largura da porta.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} fica {amount} para fora da sua posição.</translation>
    </message>
    <message>
      <location filename="../../rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} divide uma posição com {other}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>O plano inclui {counted} de {item}, mas o pedido tem {ordered}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>Há {count} paletes chamados {name}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>O palete {name} está montado, mas não é enviado nem consta como não carregado.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>O palete {name} aparece {count} vezes no plano.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>O plano usa {used} de {name}; disponíveis: {most}.</translation>
    </message>
    <message>
      <location filename="../../rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>O grupo {group} vai inteiro ou não vai, mas deixa de carregar {left} dos seus {ordered} volumes.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>A mercadoria fica {excess} para fora.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Está vazia.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Contém mercadoria de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} não pode ir por courier.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>Declara {item}, mas não contém nenhum.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>É para a zona {zone}, que não é a de {customer}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>É para a zona {zone}, e sua mercadoria não tem zona.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>A mercadoria ocupa {excess} a mais que a capacidade de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>O peso cubado excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>Não tem lugar para {count} de {item}.</translation>
    </message>
    <message>
      <location filename="../../rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Mostra mais de {item} do que declara.</translation>
    </message>
    <message>
      <location filename="../../rules/check.py" />
      <source>Carton {number}</source>
      <translation>Caixa {number}</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>O plano não indica custo, mas soma {cost}.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>O plano indica um custo de {stated}, mas soma {cost}.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>O plano é melhor do que aquilo que indica como o melhor possível.</translation>
    </message>
    <message>
      <location filename="../../rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>O plano consta como ótimo, mas não atinge seu limite teórico.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede frontal e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede esquerda e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} está a {gap} da porta e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede direita e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} está a {gap} do teto e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} está a {gap} de {other} e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} suporta {excess} a mais que seu limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>A pilha de {piece} para cima tem {count} camadas, e o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/loads.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} está solto, mas deve ir em um palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../rules/loads.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Leva mercadoria de {count} clientes, e o limite é {most}.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>{line} está fixado em veículo, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>{line} está fixado em fracionado, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>{line} está fixado em courier, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} não tem tarifa de fracionado, mas parte da sua mercadoria vai por fracionado.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} deve ir de um só modo, mas vai de {count} modos diferentes.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} vai solto por fracionado, mas deve ir em um palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} compartilha este veículo, mas está dividido em {count} veículos.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>Não tem nenhuma caixa.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} não deve ir em um palete do tipo {type}.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Mistura mercadoria de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Mistura {count} linhas de pedido.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} não tem medidas, então não pode ser colocado.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} está colocado como {placed}, mas mede {size}.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} está girado, mas deve ficar com o comprimento no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} está apoiado em uma face não permitida.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede frontal.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede esquerda.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} afunda {amount} no piso.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} ultrapassa em {amount} a porta.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede direita.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} ultrapassa em {amount} o teto.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} fica {amount} para fora do palete.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} afunda {amount} no estrado.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} ultrapassa em {amount} o limite de altura.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} se sobrepõe em {depth} a {other}, e a mais {more}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} se sobrepõe em {depth} a {other}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} invade {amount} de {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} invade {amount} de um obstáculo fixo.</translation>
    </message>
    <message>
      <location filename="../../rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>volume {number} (palete {name})</translation>
    </message>
    <message>
      <location filename="../../rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>volume {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} deve ficar no piso, não a {height} de altura.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} se apoia em {other}, que não é empilhável.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} é carregado antes de {other}, no qual se apoia.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} não se apoia em nada.</translation>
    </message>
    <message>
      <location filename="../../rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} apoia {share} da base e precisa de {needed}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece}, da parada {later}, está acima de {other}, da parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece}, da parada {later}, impede a saída de {other}, da parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>no customer</source>
      <translation>sem cliente</translation>
    </message>
    <message>
      <location filename="../../rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>As mercadorias de {first} e {second} estão {amount} fora de suas zonas.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>O eixo dianteiro excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>O eixo traseiro excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>O eixo direcional excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>O eixo de tração excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>O pino-rei excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>O centro de gravidade está {excess} além do permitido em direção à parede frontal.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>O centro de gravidade está {excess} além do permitido em direção à porta.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>O centro de gravidade está {excess} além do permitido para a esquerda.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>O centro de gravidade está {excess} além do permitido para a direita.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>A mercadoria excede em {excess} a carga útil de {limit}.</translation>
    </message>
    <message>
      <location filename="../../rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Faltam {lack} no eixo de tração para os {least} necessários à aderência.</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Labels</source>
      <translation>Etiquetas</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>Página {page} de {pages}</translation>
    </message>
    <message>
      <location filename="../../sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>Alguns caracteres saem como quadrados vazios, pois nenhuma fonte deste computador os contém. Instale uma fonte para essa escrita, como Noto Sans CJK para chinês.</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Carregado por</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Checked by</source>
      <translation>Conferido por</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Driver</source>
      <translation>Motorista</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Plate or container no.</source>
      <translation>Placa ou nº do contêiner</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Seal no.</source>
      <translation>Nº do lacre</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Esta carga viola uma regra.</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>Pallet {pallet}</source>
      <translation>Palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NÃO CARREGUE ASSIM. Uma regra foi violada. {problem}</translation>
    </message>
    <message>
      <location filename="../../sheets/contents.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NÃO CARREGUE ASSIM. Há {count} problemas. O primeiro: {problem}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Caixas</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Gross weight</source>
      <translation>Peso bruto</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Peso taxado</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Price</source>
      <translation>Preço</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Entregue por</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Coletado por</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Data e hora</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Romaneio: {customer}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Romaneio</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Embalado por</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Caixa {number} ({place} de {count}): {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Caixas {first} a {last}, cada uma: {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Linha de pedido</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Size</source>
      <translation>Medidas</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Fundo, visto de cima</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Etapa {number}</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>Nº da encomenda</translation>
    </message>
    <message>
      <location filename="../../sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}, zona {zone}</translation>
    </message>
    <message>
      <location filename="../../sheets/language.py" />
      <source>As the system</source>
      <translation>Como o sistema</translation>
    </message>
    <message>
      <location filename="../../sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path}: não pode ser lido como imagem. Escolha um arquivo PNG ou JPEG.</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Comparação dos modos de envio</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Os clientes que compartilham um caminhão rateiam o preço na proporção do que cada um pagaria sozinho.</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Tudo por courier</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Tudo por fracionado</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Vai por</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Lista de entrega do fracionado</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Remessas</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Goods</source>
      <translation>Mercadoria</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Transportadora e motorista</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Piece</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../../sheets/ltl/pages.py" />
      <source>Do not stack</source>
      <translation>Não empilhar</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Inside {size}</source>
      <translation>Interno {size}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Not listed here: {count} more.</source>
      <translation>Não listados aqui: mais {count}.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Weight of the goods</source>
      <translation>Peso da mercadoria</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Loading metres</source>
      <translation>Metros lineares</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: from front</source>
      <translation>C. de gravidade: da frente</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: from left</source>
      <translation>C. de gravidade: da esq.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Centre of gravity: height</source>
      <translation>C. de gravidade: altura</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Parada {stop}: {customers}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount}: ACIMA DE {limit}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} de {limit}</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>De cima; a parede esquerda fica embaixo</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the left side</source>
      <translation>Do lado esquerdo</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Da esquerda, com a porta à direita</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Da porta, com a carga completa</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>Esquerda e direita, olhando da porta.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>O círculo em quartos é o centro de gravidade.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Os triângulos marcam os eixos ou o pino-rei.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Os retângulos com X são partes do veículo.</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Mark</source>
      <translation>Marca</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Size of one</source>
      <translation>Medidas por volume</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Handling</source>
      <translation>Manuseio</translation>
    </message>
    <message>
      <location filename="../../sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>Mercadoria a levar para a doca</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Build 1 pallet</source>
      <translation>Monte 1 palete</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>Monte {count} paletes iguais</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>Não monte assim. {fault}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Stacking</source>
      <translation>Empilhamento</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Camada {number}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Camadas {numbers}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/build_sheet.py" />
      <source>{count} × {item}, {height} high</source>
      <translation>{count} × {item}, {height} de altura</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Pilhas por posição</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the cab to the door.</source>
      <translation>Cada palete mostra seu nome e sua parada. Carregue da cabine para a porta.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Esta carga viola uma regra. Não carregue assim.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Folhas de montagem de paletes</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/pages.py" />
      <source>Layers count from the deck and are seen from above. Pale boxes are already in place.</source>
      <translation>As camadas são contadas a partir do estrado e vistas de cima. As caixas claras já estão no lugar.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Pilha mais alta: {top} de {roof}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} porta</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>{number} cab</source>
      <translation>{number} cabine</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>Parada {stop}: {customer}</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>Topo: nada pode ficar em cima.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>Fileira direita</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>Fileira esquerda</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>Fileira {number} a partir da esquerda</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Altura com estrado</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Ocupação</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Topo plano</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Pode suportar outros paletes.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Pode suportar até {weight}.</translation>
    </message>
    <message>
      <location filename="../../sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Doca</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Com estas opções não há nada para imprimir.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Folhas de carga</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>{path}: cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>{path}: não pode ser salvo, pois não é um arquivo comum. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>{path}: cannot be saved ({cause}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>{path}: não pode ser salvo ({cause}). Nada foi sobrescrito. Verifique a pasta, libere espaço ou feche o programa que está com ele aberto.</translation>
    </message>
    <message>
      <location filename="../../sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>A impressora não responde. Verifique se está ligada ou salve um PDF.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Carregamento passo a passo</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Comece a {gap} da parede frontal, sem encostar nela. Calce ou amarre a carga para que não deslize.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Etapa {step} de {steps}</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Marked pieces go in now; faint ones are already in.</source>
      <translation>Os volumes destacados entram agora; os esmaecidos já estão dentro.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Carregue na ordem dos números. As posições são as do canto dianteiro esquerdo do volume.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 é uma pilha com o 3 embaixo.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>As letras são as marcas da mercadoria, e os números pequenos dão a ordem de carregamento.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 são dois de A, um atrás do outro: empilhe primeiro os do fundo.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>De {start} a {end} da parede frontal</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>No. {numbers}</source>
      <translation>Nº {numbers}</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Monte esta parede {times} vezes, cada uma encostada na anterior. A lista é para uma parede.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Qtd.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Prof. × larg. × alt.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>From front</source>
      <translation>Da frente</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>From left</source>
      <translation>Da esq.</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pages.py" />
      <source>Above floor</source>
      <translation>Do piso</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Da porta</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>De cima, à esquerda</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>De cima, no piso</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>From above</source>
      <translation>De cima</translation>
    </message>
    <message>
      <location filename="../../sheets/step_pictures.py" />
      <source>DOOR</source>
      <translation>PORTA</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 é um bloco de volumes pequenos: 2 na profundidade, 5 na largura e 4 na altura.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Paletes {pallets}, cada um com {contents}</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palete {pallet}: {contents}</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>On the floor only.</source>
      <translation>Só no piso.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>Nothing on top.</source>
      <translation>Nada em cima.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>At most {weight} on top.</source>
      <translation>Máx. {weight} em cima.</translation>
    </message>
    <message>
      <location filename="../../sheets/stowage.py" />
      <source>May be tipped.</source>
      <translation>Pode tombar.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Veículos</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Pieces ordered</source>
      <translation>Volumes pedidos</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Volumes não carregados</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Custo, mínimo comprovado</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Customers</source>
      <translation>Clientes</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Volume used</source>
      <translation>Cubagem ocupada</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Courier, 1 caixa</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Courier, {count} caixas</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>What is shipped</source>
      <translation>O que é enviado</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>Nesta tabela, um palete montado conta como um volume.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Alguns preços de veículos são exemplos que vêm com o programa, não cotações.</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>What is left behind</source>
      <translation>O que não é carregado</translation>
    </message>
    <message>
      <location filename="../../sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Nada.</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Unloading at stop {stop}</source>
      <translation>Descarga na parada {stop}</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>From above; faint pieces stay aboard</source>
      <translation>De cima; os volumes esmaecidos ficam no veículo</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Distance from the door</source>
      <translation>Distância da porta</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Received by (name)</source>
      <translation>Recebido por (nome)</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Signature</source>
      <translation>Assinatura</translation>
    </message>
    <message>
      <location filename="../../sheets/unloading.py" />
      <source>Missing or damaged</source>
      <translation>Faltas ou avarias</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Novo trabalho</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>Abrir um arquivo de pedidos ou um trabalho salvo</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>&amp;Importar pedidos…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>Adicionar um arquivo de pedidos a este trabalho ou substituir suas linhas de pedido</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importar da área de &amp;transferência…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>Salvar formulário de pedido em &amp;branco…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Salvar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Salvar c&amp;omo…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Export to E&amp;xcel or CSV…</source>
      <translation>E&amp;xportar para Excel ou CSV…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Salvar folhas de carga em P&amp;DF…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>Im&amp;primir…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Print</source>
      <translation>Imprimir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>Visualizar e imprimir as folhas de carga e as etiquetas</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>Sai&amp;r</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Desfazer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Refazer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>&amp;Buscar na tabela</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planejar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Buscar o melhor plano para todo o pedido</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>P&amp;arar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Parar a busca e manter o melhor plano até agora</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>Planejar o &amp;resto</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Manter o que está bloqueado e planejar o resto ao redor</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>&amp;Colocar pendentes</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Achar lugar para os volumes da doca sem mover nada</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>Reparar o pla&amp;no</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Resolver os problemas movendo o mínimo de volumes</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>&amp;Equilibrar…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Balance</source>
      <translation>Equilibrar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>Aproximar do meio o centro de gravidade desta carga</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Carregar &amp;manualmente</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>Escolher &amp;veículos…</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>&amp;Próxima aba</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>Aba &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tabelas</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>Tabelas &amp;largas</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Dar às tabelas o espaço do plano, e vice-versa</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>&amp;Painel lateral</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Guia</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>Mostrar o &amp;log</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>&amp;Sobre o LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>&amp;Veículo</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <location filename="../../ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Curva de compromisso</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Fora do centro ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Altura ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} para a frente</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} para a porta</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} para a esquerda</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} para a direita</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Arranjo</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>Longitudinal</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>Transversal</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>Livre na frente</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Arranjos</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Como estava</translation>
    </message>
    <message>
      <location filename="../../ui/balance/choices.py" />
      <source>centred</source>
      <translation>centralizado</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Equilibrar {load}</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>Não há nada para equilibrar. Mostre primeiro um veículo carregado.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Esta mercadoria não tem pesos. Informe-os nos pedidos para equilibrar a carga.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Este veículo está bloqueado. Desbloqueie-o para equilibrá-lo.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Resolva este problema antes de equilibrar: {problem}</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Manter a carga encostada na parede &amp;frontal</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Cada ponto é o centro de gravidade de outra forma de carregar a mesma mercadoria, dentro de todas as regras. Mais à esquerda é mais central, e mais abaixo é mais baixo. Clique em um ponto para carregá-lo.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>Ficam {gap} livres junto à parede frontal. Calce ou amarre a carga para que não deslize.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Buscando arranjos melhores…</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>Nenhum arranjo melhor foi encontrado dentro das regras.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>A busca terminou. Escolha um arranjo e clique em Manter.</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>De lado</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <location filename="../../ui/balance/sketch.py" />
      <source>Door</source>
      <translation>Porta</translation>
    </message>
    <message>
      <location filename="../../ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Caixas ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Até ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Mais por {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Tariff</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Linha {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Digite pelo menos um peso com seu preço ou cole uma tabela de frete.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Digite o peso até o qual este preço vale.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>O peso deve ser maior que o de cima.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Solte mercadoria aqui para uma nova caixa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} de {most}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} de no máximo {most}, taxado como {billed}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Enviar por courier</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Tipo de caixa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Mercadoria na caixa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Encomendas na doca</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>Na doca</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Volumes a mover</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Mover para</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Sem caixas</translation>
    </message>
    <message>
      <location filename="../../ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Taxada pelo tamanho, como {weight}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Curva da tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Peso taxado ({unit})</translation>
    </message>
    <message>
      <location filename="../../ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Caixa {number}: {weight} por {price}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>{weight} cada</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Mover mercadoria entre caixas</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Arraste mercadoria para outra caixa. O preço e o tipo de caixa se ajustam.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Alterar o tipo de caixa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Onde custar menos</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Uma nova caixa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The dock</source>
      <translation>A doca</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Caixas {first} a {last}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>Assim as caixas custam {amount} a mais: {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>Assim as caixas custam {amount} a menos: {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>Assim as caixas custam o mesmo: {cost}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Editar tarifa…</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>Nada vai por courier.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Economiza {amount} ({share}): apenas encher cada caixa custa {simple}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Custa {amount} a mais do que apenas encher cada caixa.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Apenas encher cada caixa custa {simple}.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Alterar a tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarifa de {carton}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Coluna da tabela de frete</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Criar esta caixa para cada zona da tabela de frete</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Coluna {number}</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>O preço de uma caixa é o da primeira linha cujo peso ela não ultrapassa. O último peso é o seu limite.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Paste rate card</source>
      <translation>Colar tabela de frete</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>Na planilha, copie primeiro os pesos junto com seus preços e cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Remover linha</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Para a frente</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the left</source>
      <translation>Para a esquerda</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the right</source>
      <translation>Para a direita</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Para trás</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Girar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Tombar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Push</source>
      <translation>Empurrar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Descarregar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Descarregar e assentar o resto</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Bloquear</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Toda a pilha</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Toda a linha de pedido</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Todo o cliente</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Todos os volumes</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Próximo volume</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Volume anterior</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Select</source>
      <translation>Selecionar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Adicionar um veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Alterar o tipo do veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Bloquear o veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Remover o veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>none left</source>
      <translation>esgotado</translation>
    </message>
    <message>
      <location filename="../../ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Novo: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>Parada {number}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} a {most}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>Deslocar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Load</source>
      <translation>Carregar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Desbloquear</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>Mover para outro veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>Carregados: {loaded} de {wanted}. Os demais não couberam e estão na doca.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Adicionar veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Remover veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Alterar tipo de veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Bloquear veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Desbloquear veículo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Adicione primeiro um veículo.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>A {x} da frente, {y} da esquerda, {z} de altura</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>A {x} da frente, {y} da esquerda, no estrado</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>A {x} da frente, {y} da esquerda, no piso</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Para {customer}, parada {stop}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Caixas nele: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Nothing may rest on it</source>
      <translation>Nada pode ficar em cima</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Carries at most {weight}</source>
      <translation>Suporta no máximo {weight}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Must stand on the floor</source>
      <translation>Deve ficar no piso</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Volume {number}: {name}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/details.py" />
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Doca: volumes não carregados</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Carregar um volume</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>Carregar quantos destes couberem</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Carregar tudo o que couber da doca</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Arraste volumes para cá para descarregá-los.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Arraste para o veículo ou clique duas vezes para carregar um.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Solte para descarregar.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>Solte em uma vista, na doca ou em uma aba.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Cabine</translation>
    </message>
    <message>
      <location filename="../../ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../../ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <location filename="../../ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} outros</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Ocultar os volumes acima de um nível</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Todos os níveis</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Até {height}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Nível mais baixo</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>A vista 3D exige OpenGL 2.1, que este computador não oferece. A planta permite fazer tudo sem ela; um driver de vídeo mais recente pode trazer a vista 3D de volta.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>Nenhum veículo está carregado. Clique em Planejar, ou adicione um veículo e carregue-o manualmente.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Doca
{count} a carregar</translation>
    </message>
    <message>
      <location filename="../../ui/editor/load_editor.py" />
      <source>Dock
empty</source>
      <translation>Doca
vazia</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Clique em um volume para vê-lo aqui e digitar sua posição.</translation>
    </message>
    <message>
      <location filename="../../ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} volumes</translation>
    </message>
    <message>
      <location filename="../../ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Loading step</source>
      <translation>Etapa de carregamento</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Reproduzir o carregamento</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Voltar uma etapa</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Avançar uma etapa</translation>
    </message>
    <message>
      <location filename="../../ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Etapa {step} de {count}</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Mostrar toda a carga</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>Fazer um corte na vista 3D</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Vista lateral</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Cor por</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Etiquetas nos volumes</translation>
    </message>
    <message>
      <location filename="../../ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Centro de gravidade</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Do canto</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Da esquerda</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Da direita</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>De trás</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Da frente</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Cortar por cima</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Cortar por trás</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Cortar pela esquerda</translation>
    </message>
    <message>
      <location filename="../../ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Cortar pela direita</translation>
    </message>
    <message>
      <location filename="../../ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Seu trabalho continua aberto. Salve-o e prossiga. Os detalhes estão em {log}</translation>
    </message>
    <message>
      <location filename="../../ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Algo deu errado, e a última ação pode não ter sido concluída.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Pedidos e trabalhos</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>Não foi possível abrir este arquivo.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Import orders</source>
      <translation>Importar pedidos</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>CSV files</source>
      <translation>Arquivos CSV</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>{job} plan</source>
      <translation>Plano de {job}</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Salvar um formulário de pedido em branco</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>Salvando {name}…</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>{name} salvo</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>O arquivo não foi gravado.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Este trabalho já tem linhas de pedido. O que já tem lugar no plano o mantém, se possível.</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Add to them</source>
      <translation>Adicionar a elas</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>Replace them</source>
      <translation>Substituí-las</translation>
    </message>
    <message>
      <location filename="../../ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Estes pedidos não se encaixam neste trabalho.</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} já existe.</translation>
    </message>
    <message>
      <location filename="../../ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>New job</source>
      <translation>Novo trabalho</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>Abrindo {name}…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} foi alterado por outra pessoa depois de ter sido aberto aqui.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Salvar com outro nome…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Sobrescrever as alterações</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save the job</source>
      <translation>Salvar o trabalho</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>Trabalhos do LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Salvar as alterações em “{name}”?</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Don't save</source>
      <translation>Não salvar</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} foi alterado por outra pessoa. Você está vendo a versão anterior.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Open their version</source>
      <translation>Abrir a nova versão</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>O LoadPlanner não foi fechado corretamente. Seu trabalho não salvo ({time}) ainda está disponível.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>Recuperando seu trabalho…</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>Não foi possível recuperar este trabalho.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Algumas células das tabelas estão marcadas como erradas ou incompletas. Elas não serão salvas.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>Save without them</source>
      <translation>Salvar sem elas</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>O trabalho não foi salvo. Ele continua aberto aqui.</translation>
    </message>
    <message>
      <location filename="../../ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>Não foi possível gravar a cópia automática, então salve com frequência. {why}</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Choice</source>
      <translation>Opção</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Left behind</source>
      <translation>Não carregado</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Ordered</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>More that fit</source>
      <translation>Ainda cabem</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Usar esta frota</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Este plano comparado a frotas de um só tipo</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>O que mais cabe sem custo extra</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Cada uma é a melhor encontrada em uma busca rápida.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Cada número vale só para aquela linha, sem mover nada do que está carregado.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Repare o plano para ver o que mais cabe.</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>This plan</source>
      <translation>Este plano</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>Só {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>none</source>
      <translation>nenhum</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Usar outra frota</translation>
    </message>
    <message>
      <location filename="../../ui/fleets.py" />
      <source>Fleets</source>
      <translation>Frotas</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>Ajuda do LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Planeja contêineres, caminhões, paletes e caixas de courier. Seus pedidos nunca saem deste computador.</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Software livre sob a licença MIT. É feito com Qt (LGPL), o otimizador CBC (EPL) e numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>Sobre o LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>Not read</source>
      <translation>Não lida</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>O que a coluna {column} contém</translation>
    </message>
    <message>
      <location filename="../../ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Unidade da coluna {column}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Área de transferência</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>Não há texto na área de transferência. Copie as linhas de pedido com o cabeçalho e tente de novo.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>Importar {name}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Mostrar só linhas ignoradas e duvidosas</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Lembrar minhas correções para arquivos com este layout</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Desfazer correções</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>Não foi possível salvar suas correções.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Lendo…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>A resolver antes de importar: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Pronto para importar. Vale conferir: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Pronto para importar</translation>
    </message>
    <message>
      <location filename="../../ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>Não é possível ler</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Abrindo o cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>Não foi possível abrir o cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Item master</source>
      <translation>Cadastro de itens</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Adicionar os deste trabalho</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Adicionar de arquivo…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Há uma linha incompleta. Corrija a célula marcada ou remova a linha.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Salvando o cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>O cadastro de itens não foi salvo.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>O cadastro de itens tem alterações não salvas.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Descartá-las</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>As medidas e regras de manuseio guardadas aqui completam os pedidos que só trazem códigos e quantidades.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Adicionar itens</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Listas de itens</translation>
    </message>
    <message>
      <location filename="../../ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Itens: {count}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>One piece</source>
      <translation>Um volume</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>The whole line</source>
      <translation>A linha inteira</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>One unit inside</source>
      <translation>Uma unidade contida</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Tab</source>
      <translation>Tabulação</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Ponto e vírgula</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Espaços</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Header</source>
      <translation>Cabeçalho</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>None</source>
      <translation>Nenhum</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Medidas em</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Pesos em</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>O peso é de</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Sinal decimal</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Point: 1.5</source>
      <translation>Ponto: 1.5</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Comma: 1,5</source>
      <translation>Vírgula: 1,5</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Codificação</translation>
    </message>
    <message>
      <location filename="../../ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <location filename="../../ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>Não foi possível ler o arquivo.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Suas correções anteriores para este layout foram aplicadas.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Lida como</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} de {size}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Ignorada: {reason}</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Problemas e observações</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>E mais {count}.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>Não há nada duvidoso neste arquivo.</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Lido</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>No arquivo</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <location filename="../../ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Clientes: {customers}. Tipos de veículo: {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Adicionar um veículo. Solte volumes aqui para dar a eles um veículo próprio.</translation>
    </message>
    <message>
      <location filename="../../ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Todos os veículos</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Fracionado ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Arraste um cliente ou um volume de um caminhão para o fracionado, ou do fracionado para um caminhão.</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>By truck</source>
      <translation>Por caminhão</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Enviar por fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Enviar por caminhão</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Novo: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Fixar em caminhão</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Fixar em fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Fixar em courier</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Remover a fixação</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Courier, LTL and Own trucks are the prices of all of a customer's goods going that way.</source>
      <translation>Courier, Fracionado e Caminhões dedicados são os preços de enviar assim toda a mercadoria de um cliente.</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Fixado em</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Algumas linhas</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/comparison.py" />
      <source>Truck</source>
      <translation>Caminhão</translation>
    </message>
    <message>
      <location filename="../../ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Fixar</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Desfazer: {step}</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Refazer: {step}</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>No files yet</source>
      <translation>Ainda não há arquivos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 segundos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 segundos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 segundos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 minutos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 minutos</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Change units</source>
      <translation>Alterar unidades</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Métricas (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Imperiais (in, lb)</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Light</source>
      <translation>Clara</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Dark</source>
      <translation>Escura</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>O idioma muda na próxima vez que o LoadPlanner for iniciado.</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Abrir r&amp;ecente</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>Abrir um exe&amp;mplo</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Tempo de busca</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Aparência</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py" />
      <source>&amp;Language</source>
      <translation>&amp;Idioma</translation>
    </message>
    <message>
      <location filename="../../ui/notices.py" />
      <source>Hide this notice</source>
      <translation>Ocultar este aviso</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>Paletes ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Pilhas</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Simulação</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Vai em</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Novo palete</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Inicia um palete para caixas que estão na doca.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Montar os paletes sob medida para os caminhões não economiza nenhum caminhão aqui.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Caminhões economizados ao montar os paletes sob medida para eles: {saved}. Montando antes os paletes, uma busca rápida usou {apart}.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Adiar</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Completar</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Buscando como economizar um caminhão…</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Buscando mercadoria para aproveitar a viagem…</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Resolva primeiro os problemas deste plano.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Estas quantidades completariam o último caminhão.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>Não é possível economizar nenhum caminhão adiando mercadoria.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>Não foi encontrado espaço para outro palete.</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Desfazer o adiamento</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Desfazer o complemento</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Refaça a carga dos caminhões e economize um ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Adie este palete e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Adie este volume e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Adie estes {count} paletes e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Adie estes {count} volumes e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Ótimo: nenhum plano carrega mais</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Ótimo: nenhum plano custa menos</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Carga máxima não comprovada</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Custo mínimo não comprovado</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>A medida é feita contra um ideal que cargas reais talvez nunca atinjam. Pode não existir um plano melhor.</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 caixa</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} caixas</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 volume por fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} volumes por fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>No máximo {gap} abaixo do ótimo</translation>
    </message>
    <message>
      <location filename="../../ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>No máximo {gap} acima do ótimo</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>and {count} more</source>
      <translation>e mais {count}</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Reparar o plano</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Verificando o plano…</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Todas as regras atendidas</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Buscar lugar</translation>
    </message>
    <message>
      <location filename="../../ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Não carregado ({count})</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>1 piece</source>
      <translation>1 volume</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Este veículo custa {price}.</translation>
    </message>
    <message>
      <location filename="../../ui/panel/load_card.py" />
      <source>in the middle</source>
      <translation>no meio</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Carregado</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Custo com preços de exemplo</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>Não pode ser carregado assim</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>Nem todo o pedido é enviado</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>A enviar</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Linhas de pedido</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Escolher veículos…</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planejar</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>Ou carregar manualmente</translation>
    </message>
    <message>
      <location filename="../../ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Nenhum escolhido</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Planejar sem movê-los</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Começar do zero</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Há volumes ou veículos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Planejar o resto</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Place the difference</source>
      <translation>Colocar pendentes</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Este plano viola uma regra, então deve ser reparado primeiro.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Carregar manualmente</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>A busca não encontrou um plano melhor, por isso este é mantido.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>O planejamento terminou.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Algumas células estão marcadas como erradas ou incompletas. Corrija-as ou remova suas linhas primeiro.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Ainda não há nada para planejar. Abra um arquivo de pedidos, ou digite ou cole linhas de pedido.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Planejar com estes</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planejamento interrompido. O último plano foi mantido.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>Não foi possível criar um plano.</translation>
    </message>
    <message>
      <location filename="../../ui/plan_commands.py" />
      <source>The job has changed and the plan is kept. Pieces with no place: {count}.</source>
      <translation>O trabalho mudou e o plano foi mantido. Volumes sem lugar: {count}.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Imprimir folhas de carga</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>Salvar PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Salvo como {path}.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>Enviado para a impressora.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Ir para</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Preparando as páginas…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>O plano viola uma regra. As páginas afetadas trazem um aviso.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Interrompido.</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Vistas e lista de mercadorias</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Etapas de carregamento</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Unloading lists</source>
      <translation>Listas de descarga</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Paletes, caixas e fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Todo o plano</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>No labels</source>
      <translation>Sem etiquetas</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Paletes e caixas</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Cada volume</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Prices</source>
      <translation>Preços</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Colour</source>
      <translation>Cor</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>What to print</source>
      <translation>O que imprimir</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>On every page</source>
      <translation>Em cada página</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Company</source>
      <translation>Empresa</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Logo</source>
      <translation>Logotipo</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Escolher um logotipo</translation>
    </message>
    <message>
      <location filename="../../ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Imagens</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Salvar as folhas de carga</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>PDF files</source>
      <translation>Arquivos PDF</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Imprimindo…</translation>
    </message>
    <message>
      <location filename="../../ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>Salvando o PDF…</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Ajustando o planejador a este computador. Pode continuar trabalhando.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Ajustando o planejador a este computador. O primeiro plano demora mais.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Planning…</source>
      <translation>Planejando…</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>A primeira busca neste computador demora mais. Parar mantém este plano.</translation>
    </message>
    <message>
      <location filename="../../ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Buscando um plano melhor. Parar mantém este.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 entrada…</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} entradas…</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Esta célula contém uma lista. Clique duas vezes para preenchê-la.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>Ainda falta na linha {number}: {names}.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>“{text}” não é nenhum destes: {choices}.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>Quais veículos você pode contratar?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>Quais paletes você usa?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>Quais caixas você usa?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>Quais clientes estão neste trabalho?</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Escolher da lista</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Payload</source>
      <translation>Carga útil</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Esquecer o meu</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Retira a linha destacada do que fica guardado entre trabalhos.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>O que é digitado nas tabelas fica guardado e é oferecido aqui para trabalhos futuros.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Marque todos os que poderia usar; o plano escolhe a combinação mais barata. Os predefinidos têm medidas típicas e preços de exemplo, que podem ser alterados em Equipamentos.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>your own</source>
      <translation>próprio</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>preset</source>
      <translation>predefinido</translation>
    </message>
    <message>
      <location filename="../../ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (exemplo)</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Para a rota deste cliente. Vazio significa o preço do próprio veículo.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Preço de {vehicle}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Limpar células</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A short name that no other row has.</source>
      <translation>Um nome curto que nenhuma outra linha tenha.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Courier zone</source>
      <translation>Zona do courier</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Uma caixa sem zona atende a todos os clientes.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Must go by</source>
      <translation>Deve ir por</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How many pieces high a stack may be.</source>
      <translation>Quantos volumes de altura uma pilha pode ter.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of one piece.</source>
      <translation>De um volume.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of one piece. Empty means length × width × height.</source>
      <translation>De um volume. Vazio significa comprimento × largura × altura.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A new name is added to the customers.</source>
      <translation>Um nome novo é adicionado aos clientes.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Length up</source>
      <translation>De ponta</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may stand on its end.</source>
      <translation>O volume pode ficar apoiado em uma extremidade.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Width up</source>
      <translation>De lado</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may lie on its side.</source>
      <translation>O volume pode ficar deitado de lado.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Upright</source>
      <translation>Em pé</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>O volume pode ficar como foi medido.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>May turn</source>
      <translation>Pode girar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Se não, o comprimento fica no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Se não, nada se apoia em cima.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Bears</source>
      <translation>Suporta</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>O peso máximo que pode se apoiar sobre um volume.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>On pallet</source>
      <translation>No palete</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>O tipo de palete em que é montado antes.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Parcel</source>
      <translation>Encomenda</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>It may go by courier carton.</source>
      <translation>Pode ir em caixa de courier.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Stop 1 is unloaded first.</source>
      <translation>A parada 1 é descarregada primeiro.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Highest pallet</source>
      <translation>Alt. máx. palete</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by volume</source>
      <translation>Fracionado por cubagem</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>A transportadora cobra a maior de suas tarifas.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by weight</source>
      <translation>Fracionado por peso</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL minimum</source>
      <translation>Mínimo do fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by loading metre</source>
      <translation>Fracionado por metro linear</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL by pallet space</source>
      <translation>Fracionado por posição</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Pallet space length</source>
      <translation>Compr. da posição</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Pallet space width</source>
      <translation>Largura da posição</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Carrier stacks up to</source>
      <translation>Transportadora empilha até</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>LTL weight breaks</source>
      <translation>Faixas de peso do fracionado</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From weight</source>
      <translation>A partir do peso</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rate</source>
      <translation>Tarifa</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Por veículo, a menos que um cliente tenha preço para a rota.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Available</source>
      <translation>Disponíveis</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Example price</source>
      <translation>Preço de exemplo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>O preço veio predefinido e não é uma cotação.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Door width</source>
      <translation>Largura da porta</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Vazio significa que toda a traseira se abre.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Door height</source>
      <translation>Altura da porta</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Places across</source>
      <translation>Posições na largura</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Divide o piso em posições iguais, com uma pilha em cada.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Places along</source>
      <translation>Posições no comprimento</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front axle or kingpin at</source>
      <translation>Eixo dianteiro ou pino-rei a</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>A partir da parede frontal; negativo é à frente dela.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear axles at</source>
      <translation>Eixos traseiros a</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From the front wall.</source>
      <translation>A partir da parede frontal.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front limit</source>
      <translation>Limite dianteiro</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear limit</source>
      <translation>Limite traseiro</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Front when empty</source>
      <translation>Dianteiro sem carga</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Rear when empty</source>
      <translation>Traseiro sem carga</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Tractor steer axle at</source>
      <translation>Eixo direcional (cavalo) a</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Tractor drive axle at</source>
      <translation>Eixo de tração (cavalo) a</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Steer axle limit</source>
      <translation>Limite eixo direcional</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Drive axle limit</source>
      <translation>Limite eixo de tração</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Steer axle when empty</source>
      <translation>Eixo direcional sem carga</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Drive axle when empty</source>
      <translation>Eixo de tração sem carga</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Least on drive axle</source>
      <translation>Mínimo no eixo de tração</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Of the gross weight.</source>
      <translation>Do peso bruto.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Obstacles</source>
      <translation>Obstáculos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Caixas de roda, aparelho de refrigeração e similares.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>From floor</source>
      <translation>Do piso</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Deck height</source>
      <translation>Altura do estrado</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Own weight</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Built up to</source>
      <translation>Montar até</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>Faixas de peso. A última é o limite de peso da caixa.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty weight</source>
      <translation>Peso vazio</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Volumetric divisor</source>
      <translation>Divisor de cubagem</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Por exemplo, 5000 ou 139.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Divisor unit</source>
      <translation>Unidade do divisor</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Up to</source>
      <translation>Até</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Base price</source>
      <translation>Preço base</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Job reference</source>
      <translation>Referência do trabalho</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>It is printed on the load sheets.</source>
      <translation>É impressa nas folhas de carga.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Enviar tudo ao menor custo ou encher os veículos disponíveis.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Lengths in</source>
      <translation>Medidas em</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Weights in</source>
      <translation>Pesos em</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Volumes in</source>
      <translation>Cubagem em</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Least support</source>
      <translation>Apoio mínimo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How much of a piece's base must rest on something.</source>
      <translation>Quanto da base de um volume deve ficar apoiado.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Unloading</source>
      <translation>Descarga</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Acessível: nada de uma parada posterior atrapalha. Por zonas: um cliente atrás do outro.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Most customers per vehicle</source>
      <translation>Máx. de clientes por veículo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Empty means no limit.</source>
      <translation>Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Share only whole orders</source>
      <translation>Compartilhar só pedidos inteiros</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Um cliente que compartilha um veículo leva nele toda a sua mercadoria que vai por veículo.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>One way per customer</source>
      <translation>Um modo por cliente</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Cada cliente vai todo por veículo, todo por fracionado ou todo por courier.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Balance lengthwise</source>
      <translation>Equilíbrio longitudinal</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>How far the centre of gravity may lie from the middle. Containers usually take 5%.</source>
      <translation>Quanto o centro de gravidade pode se afastar do meio. Em contêineres, costuma ser 5%.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Balance sideways</source>
      <translation>Equilíbrio transversal</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Flat top to stack pallets</source>
      <translation>Topo plano para empilhar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Um palete montado só suporta outro se o seu topo cobrir esta parte do estrado.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Mixed pallets</source>
      <translation>Paletes mistos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Um palete pode levar várias linhas de um cliente.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap between pieces</source>
      <translation>Folga entre volumes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap to the walls</source>
      <translation>Folga até as paredes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Gap under the roof</source>
      <translation>Folga sob o teto</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Lowest cost</source>
      <translation>Menor custo</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Fullest load</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Any order</source>
      <translation>Qualquer ordem</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>Reachable</source>
      <translation>Acessível</translation>
    </message>
    <message>
      <location filename="../../ui/tables/labels.py" />
      <source>In zones</source>
      <translation>Por zonas</translation>
    </message>
    <message>
      <location filename="../../ui/tables/library.py" />
      <source>Your kept tariffs were filled in for: {names}</source>
      <translation>Suas tarifas guardadas foram aplicadas para: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Guardado para outros trabalhos: {names}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Digite ou cole uma entrada por linha. Limpe uma linha para removê-la.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Remover linhas</translation>
    </message>
    <message>
      <location filename="../../ui/tables/model.py" />
      <source>Change {field}</source>
      <translation>Alterar {field}</translation>
    </message>
    <message>
      <location filename="../../ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>Com lugar: {placed} de {ordered} pedidos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Pallets</source>
      <translation>Paletes</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Equipamentos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Rules</source>
      <translation>Regras</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Add from the list</source>
      <translation>Adicionar da lista</translation>
    </message>
    <message>
      <location filename="../../ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Escolher entre os próprios e os predefinidos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>A linha de pedido {line} ainda usa {name}. Altere-a primeiro.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Falta um valor aqui.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Já existe outra linha chamada “{name}”.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Um trabalho aceita no máximo {most} volumes. Divida o pedido.</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Mostrar todos os campos da linha atual</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Remover as linhas selecionadas</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Adicionar uma linha</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Guardar para outros trabalhos</translation>
    </message>
    <message>
      <location filename="../../ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Digite na linha vazia ou cole linhas de uma planilha.</translation>
    </message>
    <message>
      <location filename="../../ui/tasks.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>A tarefa em segundo plano terminou inesperadamente. O computador pode estar com pouca memória.</translation>
    </message>
    <message>
      <location filename="../../ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>A tarefa em segundo plano encontrou um erro. Os detalhes estão no log, em Ajuda.</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Open orders</source>
      <translation>Abrir pedidos</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Colar de uma planilha</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Type them in</source>
      <translation>Digitá-los</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Or try an example</source>
      <translation>Ou experimente um exemplo</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Solte aqui um arquivo de pedidos</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Um romaneio em Excel ou CSV, ou um trabalho salvo. Depois clique em Planejar e em Imprimir.</translation>
    </message>
    <message>
      <location filename="../../ui/welcome.py" />
      <source>Recent</source>
      <translation>Recentes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Eletrodomésticos em contêiner</translation>
    </message>
    <message>
      <location filename="../../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Pedidos de loja por courier</translation>
    </message>
    <message>
      <location filename="../../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Um dia misto: encomendas, caixas e paletes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Caixas em paletes, paletes em caminhões</translation>
    </message>
    <message>
      <location filename="../../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Três paradas, com limites por eixo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Carga completa ou fracionado: sete clientes</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>Contêiner de 20 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>Contêiner de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>Contêiner high cube de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>Contêiner high cube de 45 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Carreta sider de 13,6 m, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Megatrailer, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>Carreta baú de 53 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Caminhão baú de 7,5 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Caminhão baú de 12 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Caminhão baú de 18 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Palete europeu, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Palete industrial, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Meio palete, valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palete de 48 × 40 pol., valores típicos</translation>
    </message>
    <message>
      <location filename="../../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Palete australiano, valores típicos</translation>
    </message>
  </context>
</TS>
