<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>lines open at the door: {count}</source>
      <translation>linhas abertas na porta: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces out of reach: {count}</source>
      <translation>volumes fora de alcance: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces with no room under the door header: {count}</source>
      <translation>volumes sem espaço sob a travessa da porta: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>heavy pieces on light ones: {count}</source>
      <translation>volumes pesados sobre leves: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces that may be crushed: {count}</source>
      <translation>volumes que podem ser esmagados: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pallets off centre: {count}</source>
      <translation>paletes descentrados: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Less safe ({what}).</source>
      <translation>Menos seguro ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Harder to load ({what}).</source>
      <translation>Mais difícil de carregar ({what}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Nothing left behind</source>
      <translation>Nada fica sem carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{volume} more loaded</source>
      <translation>{volume} a mais carregados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{count} vehicles fewer, saving {money}</source>
      <translation>{count} veículos a menos, economia de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>One vehicle fewer, saving {money}</source>
      <translation>Um veículo a menos, economia de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Saving {money}</source>
      <translation>Economia de {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file}: é grande demais para a memória deste computador. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>A tarefa em segundo plano terminou inesperadamente. O computador pode estar com pouca memória.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>Something went wrong ({cause}). The details are in {log}</source>
      <translation>Algo deu errado ({cause}). Os detalhes estão em {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file}: não indica nenhum veículo. Adicione um, como --vehicle 40HC.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Good practice has a price here. {gain}, with --practice off.</source>
      <translation>As boas práticas têm um preço aqui. Com --practice off: {gain}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>A longer search may find a better plan.</source>
      <translation>Uma busca mais longa pode encontrar um plano melhor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule of its job, but good practice objects.</source>
      <translation>O plano não viola nenhuma regra do seu trabalho, mas contraria as boas práticas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>O plano não viola nenhuma regra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, safety: {text}</source>
      <translation>Atenção, segurança: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, ease of loading: {text}</source>
      <translation>Atenção, facilidade de carregamento: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Note: {text}</source>
      <translation>Nota: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .html, .xlsx or .csv.</source>
      <translation>{file}: informe um nome que termine em .pdf, .html, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file}: não contém nenhum plano. Crie um com "loadplanner plan".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file}: a pasta não existe. Crie-a ou escolha outra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file}: é o próprio arquivo de pedidos. Informe outro nome em --out.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>Give {option} once for each --size, in the same order.</source>
      <translation>Informe {option} uma vez para cada --size, na mesma ordem.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>A set is counted loose. Leave out --pallet.</source>
      <translation>Um conjunto é contado solto. Omita --pallet.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>“{text}” cannot be read. Write it with its unit, as in {example}.</source>
      <translation>Não é possível ler “{text}”. Escreva com a unidade, como em {example}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>There is no pallet "{name}". Choose from {names}.</source>
      <translation>Não existe o palete “{name}”. Escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>São usadas as correções salvas para este layout. --fresh as ignora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>Aviso: {message}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator aceita um caractere, "tab" ou "space".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.</source>
      <translation>--answer {flag}: escreva PERGUNTA=RESPOSTA, como mostra a mensagem da pergunta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>This file raises no question "{name}", so its answer is not used.</source>
      <translation>Este arquivo não levanta a pergunta "{name}", por isso a resposta não é usada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: choose from {list}.</source>
      <translation>--answer {flag}: escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag}: escreva COLUNA=SIGNIFICADO, com um destes: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag}: "{unit}" não é uma unidade para essa coluna.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag}: a tabela não tem a coluna "{name}". Informe a letra dela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>Planilha "{name}"</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>kept as text</source>
      <translation>mantida como texto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>A linha {row} é ignorada: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>Outras linhas ignoradas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>Linhas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name}: {own} (o arquivo indica {stated})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>Veículos: {list}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>Paletes montados: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>Caixas de courier: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>Volumes por fracionado: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Consignments with {carrier}: {count}</source>
      <translation>Remessas com {carrier}: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>Os preços predefinidos são exemplos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>Não carregado: {count} × {goods}: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>Outras linhas não carregadas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>Carregado: {volume}, ótimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>Carregado: {volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>Custo: {cost}, ótimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>Custo: {cost}; nenhum plano custa menos de {bound}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>Custo: {cost}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/sheets.py" />
      <source>{flag}: give a number from {least} to {most}.</source>
      <translation>{flag}: informe um número de {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>This spot is behind goods that are loaded already.</source>
      <translation>Este lugar fica atrás de mercadoria já carregada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>With this here, no loading order keeps every piece within reach.</source>
      <translation>Com isto aqui, nenhuma ordem de carga deixa todos os volumes ao alcance.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>LTL</source>
      <translation>Fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the courier</source>
      <translation>courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the dock</source>
      <translation>doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: new, to {target}.</source>
      <translation>{goods}: novo, agora em {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: gone from {source}.</source>
      <translation>{goods}: não vai mais, antes em {source}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: from {source} to {target}.</source>
      <translation>{goods}: de {source} para {target}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>No customer</source>
      <translation>Sem cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{count} pieces for {customers}</source>
      <translation>{count} volumes para {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is added, {fill} full.</source>
      <translation>{vehicle} é adicionado, com {fill} de ocupação.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} no longer goes.</source>
      <translation>{vehicle} não sai mais.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} is restacked.</source>
      <translation>O palete {name} é reempilhado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} goes from {before} boxes to {count}.</source>
      <translation>O palete {name} passa de {before} caixas para {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is rearranged (pieces moved: {count}).</source>
      <translation>{vehicle} é reorganizado (volumes movidos: {count}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>The cost is the same.</source>
      <translation>O custo é o mesmo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} more.</source>
      <translation>Custa {amount} a mais.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} less.</source>
      <translation>Custa {amount} a menos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>and {count} more</source>
      <translation>e mais {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>a pallet</source>
      <translation>palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>The order</source>
      <translation>O pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>its carrier was removed</source>
      <translation>a transportadora foi removida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer} não tem tarifa de fracionado. Informe uma em Clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>Um palete não pode ir em uma caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>Nenhuma caixa tem preço para a zona deste cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} não comporta isto. {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/dock.py" />
      <source>taken out by hand</source>
      <translation>retirado manualmente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>not planned yet</source>
      <translation>ainda não planejado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>seu veículo foi removido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle is out today</source>
      <translation>o veículo está indisponível hoje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>Selecione primeiro um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>A seleção está bloqueada. Desbloqueie-a para movê-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>Este veículo está bloqueado. Desbloqueie-o para alterar a carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} deve ficar com o comprimento no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} não pode ficar apoiado em outra face.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>Pelas regras, {vehicle} tem espaço para {found} de {wanted}. Fixe a mercadoria em caminhão e planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>fixado; planeje de novo para enviá-lo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>{name} está fixado em outro modo de envio. Remova primeiro a fixação.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>{name} deve ser paletizado primeiro. Planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>Não há espaço para avançar mais nessa direção.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>Row {row}</source>
      <translation>Linha {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{new} pieces, and {old} before</source>
      <translation>{new} volumes, antes {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{customer}: stop {new}, and {old} before</source>
      <translation>{customer}: parada {new}, antes {old}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} ficaria para fora do palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>built by hand</source>
      <translation>montado manualmente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>alterado após o planejamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reloading.py" />
      <source>taken out by the repair</source>
      <translation>retirado no reparo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the sheets of {names}</source>
      <translation>as folhas de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the labels of {names}</source>
      <translation>as etiquetas de {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the LTL list</source>
      <translation>a lista de fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the carton slips</source>
      <translation>as listas das caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Print again: {papers}.</source>
      <translation>Imprima de novo: {papers}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Nothing needs printing again.</source>
      <translation>Nada precisa ser impresso de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Throw away the papers of {names}.</source>
      <translation>Descarte os papéis de {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/restacking.py" />
      <source>makes up a whole stock pallet</source>
      <translation>completa um palete de estoque</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>These goods are all in {vehicle} already.</source>
      <translation>Toda esta mercadoria já está em {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>No way was found to fit these goods into {vehicle} under the rules.</source>
      <translation>Não foi encontrada forma de colocar esta mercadoria em {vehicle} dentro das regras.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>That would break a rule. {problem}</source>
      <translation>Isso violaria uma regra. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>Some of these goods are locked in {vehicle}.</source>
      <translation>Parte desta mercadoria está bloqueada em {vehicle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>no room in the planned vehicles</source>
      <translation>sem espaço nos veículos planejados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>There is no further wall that way.</source>
      <translation>Não há outra parede nessa direção.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select two pieces first: hold Ctrl and click the second.</source>
      <translation>Selecione primeiro dois volumes: segure Ctrl e clique no segundo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>No way was found to stow these two lines the other way round.</source>
      <translation>Não foi encontrada forma de estivar estas duas linhas na ordem inversa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select a piece in each of the two first: hold Ctrl and click the second.</source>
      <translation>Selecione primeiro um volume de cada um: segure Ctrl e clique no segundo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>That would move locked pieces. Unlock them first.</source>
      <translation>Isso moveria volumes bloqueados. Desbloqueie-os primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>found no room after the swap</source>
      <translation>sem espaço após a troca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>One of these walls stands on the other, so they cannot change places.</source>
      <translation>Uma destas paredes se apoia na outra, por isso não podem trocar de lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>its pallet was taken apart</source>
      <translation>o palete foi desmontado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>não encontrou espaço no outro veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>Nenhum lugar neste veículo atende às regras. Arraste o volume para dentro para ver o motivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} não tem medidas, então só pode ir por courier ou fracionado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>Não é possível salvar {file} ({reason}). Nada foi sobrescrito. Verifique a pasta, libere espaço ou feche o programa que está com ele aberto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>Não é possível salvar {file}, pois não é um arquivo comum. Escolha outro nome.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} é somente leitura. Salve com outro nome.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/postcodes.py" />
      <source>{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.</source>
      <translation>{cell} não é o início de um CEP. Escreva LS, YO1-8 ou 20-24, ou * para todos os demais.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights say where each band starts. Give each price the weight up to which it holds.</source>
      <translation>Os pesos indicam onde cada faixa começa. Informe para cada preço o peso até o qual ele vale.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>These are prices per weight, and a carrier's card needs the price of a whole consignment. Enter them as a customer's LTL tariff, under Customers.</source>
      <translation>São preços por peso, e a tabela de uma transportadora precisa do preço da remessa inteira. Informe-os como tarifa de fracionado em Clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>Falta o preço. Preencha-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} has no upper limit, and is left out.</source>
      <translation>{cell} não tem limite superior e fica de fora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights name no unit, and are read in {unit}.</source>
      <translation>Os pesos não indicam unidade e são lidos em {unit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is not a number of pallets. Correct it.</source>
      <translation>{cell} não é um número de paletes. Corrija-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The prices are read as per pallet, and multiplied by the number of pallets.</source>
      <translation>Os preços são lidos por palete e multiplicados pelo número de paletes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is taken to hold for up to {count} pallets.</source>
      <translation>Considera-se que {cell} vale até {count} paletes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is no more than the step before it. Sort the steps.</source>
      <translation>{cell} não é maior que a faixa anterior. Ordene as faixas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>clipboard</source>
      <translation>área de transferência</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", or "Weight up to (kg)", with a row or column of prices for each zone.</source>
      <translation>{file}: nenhuma tabela de frete foi encontrada. Ela precisa de títulos como "1 palete" e "2 paletes", ou "Peso até (kg)", com uma linha ou coluna de preços por zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>No postcodes were found for these zones. Copy each zone's name with its postcodes.</source>
      <translation>Nenhum CEP foi encontrado para estas zonas. Copie o nome de cada zona com seus CEPs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: is too large for a rate card. Copy the prices alone.</source>
      <translation>{file}: é grande demais para uma tabela de frete. Copie só os preços.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>{cell} is read as: {meaning}</source>
      <translation>{cell} é lido como: {meaning}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a surcharge of {share}</source>
      <translation>uma sobretaxa de {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {weight} a pallet</source>
      <translation>no máximo {weight} por palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {height} high</source>
      <translation>no máximo {height} de altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>no price under {price}</source>
      <translation>nenhum preço abaixo de {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a fee of {price} on every consignment</source>
      <translation>uma taxa de {price} em cada remessa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/spots.py" />
      <source>{file}, cell {cell}</source>
      <translation>{file}, célula {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>It is not clear which numbers are the zones. Write "Zone" before each of them.</source>
      <translation>Não está claro quais números são as zonas. Escreva "Zona" antes de cada um.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This price has no weight or number of pallets. Fill that in.</source>
      <translation>Este preço não tem peso nem número de paletes. Preencha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This zone already has a price for that step. Keep one of the two.</source>
      <translation>Esta zona já tem um preço para essa faixa. Mantenha um dos dois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>A fórmula {cell} não tem valor salvo. Abra o arquivo em um programa de planilhas e salve-o de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>A célula contém o erro {cell}. Corrija a fórmula ou digite o valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} é uma data ou hora. Formate a coluna como número e digite o valor de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} não é um número. Digite um só número, com ou sem unidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} pode significar {small} ou {large}. Indique qual é o separador decimal ou escreva de outra forma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} não é sim nem não. Digite um dos dois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} não são três medidas. Escreva-as como 60 × 40 × 30.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a diameter and a height. Write them as Ø58 × 88.</source>
      <translation>{cell} não é um diâmetro e uma altura. Escreva como Ø58 × 88.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} não é um número inteiro. Corrija-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} tem uma unidade que não cabe aqui. Corrija-a.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>{cell} não é reconhecido aqui. Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} deve ser um número, escrito sem aspas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} deve ser um número inteiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} deve ser um destes: {options}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} deve ser um texto entre aspas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} deve ser true ou false.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a pair, in square brackets.</source>
      <translation>{value} deve ser um par, entre colchetes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} deve ser uma lista de {count} números.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} deve ser uma lista, entre colchetes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} deve ser uma entrada, entre chaves.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>Isto tem mais de {most} níveis de aninhamento.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>Esta chave não é reconhecida. Escreva "{key}" se for essa a intenção.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>Falta esta chave. Ela está escrita aqui como "{key}"?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>Falta esta chave. Adicione-a.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This</source>
      <translation>Isto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>Não é possível abrir {file} ({reason}). Verifique o nome e a pasta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} excede o limite de {limit} MB de um arquivo de trabalho. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}, linha {line}: não é texto UTF-8. Salve o arquivo de trabalho como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} não indica unidades. Adicione {example}, ou as suas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} informa pesos sem unidade. Adicione "weight": "kg", ou a sua, a "units".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} não é um arquivo de trabalho do LoadPlanner, que contém "format": "loadplanner".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} não tem uma versão válida. Escreva "version": {version}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} foi salvo por um LoadPlanner mais recente, na versão de formato {version}; este lê até a versão {known}. Atualize o LoadPlanner para abri-lo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file}: e pelo menos mais {more}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}, linha {line}: {value} não é um número. Substitua-o pelo valor real.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file}: a chave "{key}" aparece duas vezes em uma entrada. Mantenha a correta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} está vazio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} contém mais de {most} valores. Divida o trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}, linha {line}, coluna {column}: {fault}. O arquivo está truncado ou não é um arquivo de trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} tem aninhamento excessivo ou um número interminável; não é um arquivo de trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file}: informe um nome que termine em .loadplan, .xlsx ou .csv.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file}: não pode ser aberto ({why}). Verifique o nome e a pasta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>Os clientes são lidos das linhas que separam os itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} é lido como {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>A tabela não tem a coluna {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} é lida como a quantidade, e {other} não.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?</source>
      <translation>As colunas {first} e {second} parecem ambas "{meaning}" e diferem. Qual deve ser lida?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Lines that name no customer go to the first stop. Rows: {rows}.</source>
      <translation>Os itens sem cliente vão para a primeira parada. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} tem outra parada em outro lugar. Atribua uma só.</translation>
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
      <translation>{column} indica vários lugares, como {one} e {other}. As mercadorias podem ir no mesmo veículo?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Yes, as drops</source>
      <translation>Sim, como paradas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>No, keep them apart</source>
      <translation>Não, manter separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Keep as text</source>
      <translation>Manter como texto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/contents.py" />
      <source>{cell} is not applied, as row {row} says otherwise of this package.</source>
      <translation>{cell} não é aplicado, pois a linha {row} diz outra coisa deste volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>Não existe a unidade "{unit}". Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Pieces to load</source>
      <translation>Volumes a carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Units inside: each row is one package</source>
      <translation>Unidades contidas: cada linha é um volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Does {column} count the pieces to load or the units inside?</source>
      <translation>{column} conta os volumes a carregar ou as unidades contidas?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row has a package number in {column}.</source>
      <translation>Cada linha tem um número de volume em {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Is {cell} in {column} a range of package numbers, or a label?</source>
      <translation>{cell} em {column} é um intervalo de números de volume ou uma etiqueta?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A range: count the packages</source>
      <translation>Um intervalo: contar os volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A label</source>
      <translation>Uma etiqueta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>{count} é lida como os volumes a carregar, e {units} como as unidades contidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>As medidas são as de um volume, então {column} é lida como volumes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row names a package in {column}.</source>
      <translation>Cada linha indica um volume em {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Many rows are the same, as in a list with a row for each package.</source>
      <translation>Muitas linhas são iguais, como numa lista com uma linha por volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>One article has several sizes, and its weight follows the quantity.</source>
      <translation>Um item tem várias medidas, e seu peso acompanha a quantidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} parece uma numeração de volumes, mas é lida como os volumes a carregar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} conta paletes ou volumes diferentes dos que foram medidos. Indique qual coluna conta estes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>{column} é lida como unidades, embaladas conforme o cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Units inside, in all</source>
      <translation>Total de unidades contidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>Esta linha tem unidades, mas não volumes, então nada dela é carregado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>Falta a quantidade. Digite-a, ou 0 para ignorar a linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has packages of its own</source>
      <translation>Cada linha tem seus próprios volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The rows share their packages</source>
      <translation>As linhas compartilham os volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The package number {cell} repeats. Are these the same packages?</source>
      <translation>O número de volume {cell} se repete. São os mesmos volumes?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>If so, give them one row, with their whole weight.</source>
      <translation>Se sim, coloque-os numa só linha, com todo o peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Packed with row {row}</source>
      <translation>Embalado com a linha {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>{units} unidades a {each} por volume deixam um volume incompleto, que conta como inteiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>These package numbers overlap or run backwards. Correct them, or add a count.</source>
      <translation>Estes números de volume se sobrepõem ou estão invertidos. Corrija-os ou acrescente uma quantidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>Os volumes são contados pelos números de volume em {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.</source>
      <translation>{column} dá {count} volumes, mas {source} dá {other}. Qual está certo? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has that many</source>
      <translation>Cada linha tem essa quantidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>They share it evenly</source>
      <translation>Dividem por igual</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.</source>
      <translation>Uma quantidade em {column} vale para várias linhas com medidas próprias. Elas a dividem? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>O ponto é lido como separador decimal, pois de outro modo os números não fazem sentido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>A vírgula é lida como separador decimal, pois de outro modo os números não fazem sentido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>{cell} is a range. Take the upper figure? Rows: {rows}.</source>
      <translation>{cell} é um intervalo. Usar o valor maior? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>Take the upper figure</source>
      <translation>Usar o valor maior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>{count} of {all} cells in {column} cannot be read as "{meaning}". Does it hold something else? The first: {fault}</source>
      <translation>{count} de {all} células em {column} não podem ser lidas como "{meaning}". Ela contém outra coisa? A primeira: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Point: 1.5</source>
      <translation>Ponto: 1.5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Comma: 1,5</source>
      <translation>Vírgula: 1,5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Leave these rows out</source>
      <translation>Omitir estas linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>This article is left out: {fault}</source>
      <translation>Este item é omitido: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} não tem unidade. Preencha a coluna de unidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>As medidas são lidas em {unit}, o que resulta nas cubagens de {column}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?</source>
      <translation>As medidas constam em {stated}, mas {column} só confere com {unit}. Em que unidade estão?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>{column} não é lida, pois suas células não correspondem a "{meaning}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>Uma célula vazia em {column} é lida como não.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazard_classes.py" />
      <source>{cell} is not a hazard class. Type it as 3 or 6.1.</source>
      <translation>{cell} não é uma classe de risco. Digite como 3 ou 6.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.</source>
      <translation>Produtos perigosos sem classe de risco não são separados de nada. Acrescente a classe. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Import them without a class</source>
      <translation>Importar sem classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Some goods must be kept from food, but no line is marked as food. Give food the class "food".</source>
      <translation>Algumas mercadorias devem ficar longe de alimentos, mas nenhum item está marcado como alimento. Dê aos alimentos a classe "food".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Classes that may not travel together are kept apart, as at sea.</source>
      <translation>As classes que não podem viajar juntas são separadas, como no transporte marítimo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>As medidas são tiradas da planilha "{name}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>Não contém nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>Nenhum cabeçalho foi reconhecido. Indique o que cada coluna contém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>Não foi encontrado um cabeçalho como Código, Comprimento, Largura, Altura, Quantidade. Indique o que cada coluna contém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Not stackable</source>
      <translation>Não empilhável</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Pallet may not be double-stacked</source>
      <translation>Palete não pode ser sobreposto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most layers</source>
      <translation>Máx. de camadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most weight on top</source>
      <translation>Peso máx. em cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Fragile</source>
      <translation>Frágil</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>This side up</source>
      <translation>Este lado para cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>On edge</source>
      <translation>De cutelo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Floor only</source>
      <translation>Só no piso</translation>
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
      <translation>Classe de risco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load last</source>
      <translation>Carregar por último</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load first</source>
      <translation>Carregar primeiro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Filler</source>
      <translation>Enchimento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.</source>
      <translation>{text} parece um limite e não é aplicado. Defina-o à mão. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}". Rows: {rows}.</source>
      <translation>{text} pede "{setting}". Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply</source>
      <translation>Aplicar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Do not apply</source>
      <translation>Não aplicar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} is not applied. Check which lines it concerns.</source>
      <translation>{text} não é aplicado. Verifique a quais itens se refere.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to every line</source>
      <translation>Aplicar a todas as linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines it names</source>
      <translation>Aplicar às linhas citadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines below</source>
      <translation>Aplicar às linhas abaixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the line above</source>
      <translation>Aplicar à linha acima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}".</source>
      <translation>{text} pede "{setting}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/joining.py" />
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file}: é de um LoadPlanner mais recente. Atualize o LoadPlanner para usá-lo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file}: não é possível ler as correções salvas. Exclua este arquivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} the number of layers in all, or the number on top?</source>
      <translation>{column} é o total de camadas ou o número de volumes por cima?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Layers in all (0: no limit)</source>
      <translation>Total de camadas (0: sem limite)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Pieces on top (0: none)</source>
      <translation>Volumes por cima (0: nenhum)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} how far a nested piece sinks in, or the height that it adds?</source>
      <translation>{column} é quanto uma peça encaixada afunda ou a altura que ela acrescenta?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a hazard, and is not understood. Say what it holds.</source>
      <translation>{column} parece um perigo e não foi entendida. Diga o que ela contém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a limit, and is not understood. Say what it holds.</source>
      <translation>{column} parece um limite e não foi entendida. Diga o que ela contém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>Nenhuma coluna informa medidas, e o cadastro de itens não conhece nenhum destes itens. Indique quais colunas contêm as medidas ou adicione os itens ao cadastro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>Nenhuma coluna foi encontrada para: {list}. Indique em quais colunas estão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>Falta o peso, então {name} conta como se não pesasse nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>{name} não tem "{side}". Digite o valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} tem cubagem, mas não medidas, o que só vale para encomendas. Digite as medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} não tem medidas, nem aqui nem no cadastro de itens. Adicione-as ou ignore a linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} não é um número de volume nem um intervalo como 1-5. Digite-o como texto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} é uma medida improvável para um volume. Verifique os números e a unidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>{weight} por volume dá uma densidade de {density} kg/m³, maior que a do chumbo. Verifique as unidades e se o peso é o da linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>{weight} por volume dá uma densidade de {density} kg/m³, menor que a da espuma. Verifique o peso e as unidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file}: e mais {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Pieces</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Volume</source>
      <translation>Cubagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Answer: {answer}.</source>
      <translation>Resposta: {answer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>Comprimento × largura × altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Diameter</source>
      <translation>Diâmetro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>Peso da linha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>Peso por unidade contida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>Cubagem da linha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>Unidades por volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>Números de volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Last package number</source>
      <translation>Último número de volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>Unidade das medidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>Unidade do peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Stop</source>
      <translation>Parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>Pode tombar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>Não pode girar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Most pieces on top</source>
      <translation>Máx. de volumes por cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Piles of their own kind</source>
      <translation>Pilhas do mesmo item</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Highest pile</source>
      <translation>Altura máx. da pilha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Height added when nested</source>
      <translation>Altura acrescentada ao encaixar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>UN number</source>
      <translation>Número ONU</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Dangerous goods</source>
      <translation>Produtos perigosos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases in a layer × layers</source>
      <translation>Caixas por camada × camadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases on a pallet</source>
      <translation>Caixas por palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Delivery date</source>
      <translation>Data de entrega</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Customer number</source>
      <translation>Número do cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Route</source>
      <translation>Rota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Postcode</source>
      <translation>CEP</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Address</source>
      <translation>Endereço</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Town</source>
      <translation>Cidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Destination</source>
      <translation>Destino</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file}: excede o limite de {count} linhas de pedido. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>Não há linhas de pedido abaixo do cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>As linhas ocultas ou filtradas também são lidas: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>O texto é lido como {encoding}. Verifique se os nomes aparecem corretamente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>Esta linha tem mais células que o cabeçalho. Ponha entre aspas a célula que contiver o separador.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>A última linha é mais curta que as outras. Verifique se o arquivo não está truncado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>Ignorada a seu pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>A quantidade é 0</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Empty</source>
      <translation>Vazia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Above the header</source>
      <translation>Acima do cabeçalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>Esta linha contém números, mas está acima do cabeçalho, então é ignorada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The header again</source>
      <translation>Cabeçalho repetido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The title again</source>
      <translation>Título repetido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Another header</source>
      <translation>Outro cabeçalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>Aqui começa uma tabela com outro cabeçalho. Passe-a para um arquivo separado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A note</source>
      <translation>Uma observação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>Sem medidas nem quantidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} não tem medidas nem quantidade e é ignorado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>Esta linha é lida como mercadoria, embora conste como total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A total</source>
      <translation>Um total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>Esta linha tem peso, mas não volume próprio. Some o peso à linha {row} ou informe as medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>Esta linha não tem volume próprio e é considerada embalada com a linha {row}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Do the blank cells in {column} repeat the one above? Rows: {rows}.</source>
      <translation>As células vazias em {column} repetem a de cima? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They repeat it</source>
      <translation>Repetem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They are empty</source>
      <translation>Estão vazias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another date</source>
      <translation>Outra data</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several dates: {list}. All are read; you can take one.</source>
      <translation>As linhas são de várias datas: {list}. Todas são lidas; você pode escolher uma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another route</source>
      <translation>Outra rota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several routes: {list}. All are read; you can take some.</source>
      <translation>As linhas são de várias rotas: {list}. Todas são lidas; você pode escolher algumas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>{what}: no line has {value}. The file has: {list}.</source>
      <translation>{what}: nenhuma linha tem {value}. O arquivo tem: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sets.py" />
      <source>{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.</source>
      <translation>{name} é uma de várias caixas de um produto. Mantê-las como conjuntos completos em cada veículo? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file}: não tem a planilha "{name}". Suas planilhas são: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Import them together, or choose one.</source>
      <translation>As planilhas {list} contêm todas linhas de pedido. Importe-as juntas ou escolha uma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>All together</source>
      <translation>Todas juntas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>Only "{name}"</source>
      <translation>Só "{name}"</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>As layers, {column} gives piles higher than any vehicle. Say what it holds.</source>
      <translation>Como camadas, {column} dá pilhas mais altas que qualquer veículo. Diga o que ela contém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do not double-stack the pallet</source>
      <translation>Não sobrepor o palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on this case</source>
      <translation>Nada sobre esta caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.</source>
      <translation>Estas caixas são "não empilháveis", mas ficam em camadas ou suportam peso. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.</source>
      <translation>"Não empilhável" se refere ao palete montado ou a cada caixa? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.</source>
      <translation>As mercadorias não empilháveis se empilham sobre si mesmas, até {column}? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on top</source>
      <translation>Nada por cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not the cases in a layer times the layers. Rows: {rows}.</source>
      <translation>{column} não é caixas por camada vezes camadas. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The layers are right</source>
      <translation>As camadas estão certas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Use no stock pallet for them</source>
      <translation>Não usar palete de estoque para elas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>{column} não é lida, pois não indica nenhum dos tipos de palete {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The pallet type {name} is not known. Which pallet are these cases built onto?</source>
      <translation>O tipo de palete {name} é desconhecido. Em qual palete estas caixas são montadas?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>None</source>
      <translation>Nenhum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.</source>
      <translation>Mercadorias do tamanho do seu palete são lidas como paletes já montados. Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{cell} is not cases in a layer × layers. Write them as 8 × 5.</source>
      <translation>{cell} não é caixas por camada × camadas. Escreva como 8 × 5.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>O total do arquivo é {stated}, mas suas linhas somam {own}. Verifique se há linhas faltando ou mal lidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The lines are right</source>
      <translation>As linhas estão certas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is the number of its rows.</source>
      <translation>O total do arquivo é o número de suas linhas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/table.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} e mais {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>O arquivo informa {column} em {unit}, então {given} não se aplica a ela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>O arquivo não informa unidade para {columns}. Escolha entre {units}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{cell} is read in {unit}, though its column is in {stated}.</source>
      <translation>{cell} é lido em {unit}, embora sua coluna esteja em {stated}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>{column} é lida em {unit}, como indica o texto ao redor da tabela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>Not used for planning, and kept with each line as text: {list}.</source>
      <translation>Não usado no planejamento, e mantido como texto em cada linha: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>A quantidade não foi encontrada. Indique se {column} é a quantidade ou deve ser ignorada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>Nenhuma coluna informa a quantidade, então cada linha é um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>O peso não foi encontrado, e {column} não é lida. Se for o peso, indique.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>{column} diz sim ou não, e não é lida. Se for uma regra de carregamento, indique.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>A quantidade está em {cell}, mas é lida como volumes. Verifique-a.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>{column} não é lida: não tem unidade e não confere com as medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>O arquivo indica {stated}, mas as medidas dão {volume}. Verifique as medidas, a unidade e a quantidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>Rows: {rows}.</source>
      <translation>Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The sizes are right</source>
      <translation>As medidas estão certas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>{column} é lida como "{meaning}", o que confere com os outros pesos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>{column} é lida como "{meaning}", o que dá o total do arquivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>{column} é lida como "{meaning}", como indica o texto ao redor da tabela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One piece</source>
      <translation>Um volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>The whole line</source>
      <translation>A linha inteira</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One unit inside</source>
      <translation>Uma unidade contida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>{column} é lida como "{meaning}", a única leitura compatível com as medidas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>{column} é lida como o peso de um volume, não da linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>{column} é lida como "{meaning}", assim como a cubagem ao lado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>Como peso de um volume, dá uma densidade improvável. Corrija-o ou indique se {column} é o peso de um volume ou da linha inteira.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} pode ser o peso de um volume ou da linha inteira. Indique qual.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} pode ser o peso de um volume ou de uma unidade contida nele. Indique qual.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>O arquivo só informa o peso líquido, então a embalagem não é contada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>Nenhuma coluna informa as unidades contidas, então o peso delas não serve.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by volume</source>
      <translation>Dividir pela cubagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by pieces</source>
      <translation>Dividir pelo número de volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>It is the weight of each piece</source>
      <translation>É o peso de cada volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The other weights are missing</source>
      <translation>Faltam os outros pesos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>One weight stands for several lines. How is it shared among them? Rows: {rows}.</source>
      <translation>Um peso vale para várias linhas. Como é dividido? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The weights in {column} suit one package in each row.</source>
      <translation>Os pesos em {column} correspondem a um volume por linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>{column} and {other} give different weights. Which is right? Rows: {rows}.</source>
      <translation>{column} e {other} dão pesos diferentes. Qual está certo? Linhas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>Faltam as unidades contidas, então o volume não tem peso. Digite-as.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>Não existe o veículo predefinido "{name}". Escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>Nenhuma tabela de frete foi encontrada. Copie uma coluna de pesos junto com suas colunas de preços.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} não é um peso. Informe para cada preço o peso até o qual ele vale.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} não é maior que o peso anterior. Ordene os pesos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>Linha {row}, coluna {column}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file}: vai até a célula {cell}, o que excede o limite de {cells} células ou {rows} linhas. Exclua as células soltas ou copie as linhas de pedido para um arquivo novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>Não existe a codificação "{name}". Escolha entre {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}, linha {line}: não é texto {encoding} ou está truncado. Escolha a codificação certa ou salve o arquivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>célula {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>row {row}</source>
      <translation>linha {row}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>column {column}</source>
      <translation>coluna {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>planilha "{name}"</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}, linha {line}: contém um caractere NUL. Remova-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file}: não é uma pasta de trabalho nem uma tabela em texto simples. Abra-o em um programa de planilhas e salve como .xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file}: excede o limite de {size} MB de um arquivo de pedidos. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file}: está truncado, danificado, protegido por senha ou não é uma pasta de trabalho. Abra-o em um programa de planilhas e salve como .xlsx sem senha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file}: descompactado, excede o limite de {size} MB. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file}: excede o limite de {count} planilhas. Divida-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}, linha {row}: há aspas sem fechar ou o arquivo está truncado. Corrija a linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder}: não pode ser criada ({why}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/leaf_cells.py" />
      <source>{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.</source>
      <translation>{cell} não são pares. Escreva-os como 6.1 / food; 3 / 5.1.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>Peso ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>Item</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Description</source>
      <translation>Descrição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Customer</source>
      <translation>Cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>No.</source>
      <translation>Nº</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>Da frente ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>Da esquerda ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>Do piso ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>No comprimento ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>Na largura ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>Na altura ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>Cubagem ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>Enviado em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>Custo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>Regras violadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cautions</source>
      <translation>Alertas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>Lista de carregamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>Veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>Paletes montados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>Palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>Caixas embaladas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>Caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>Por fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carrier</source>
      <translation>Transportadora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>Não enviado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>Fracionado para {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>Caixas de courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>Palete {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>Esta planilha não é lida, pois não segue o layout do modelo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>Falta a configuração "{name}". Adicione-a.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} não é uma regra. Corrija para uma destas: {list}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>{entry} não tem "{name}". Adicione.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>Esta pasta de trabalho é de um LoadPlanner mais recente. Atualize o LoadPlanner para abri-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>Esta planilha não é lida, pois não tem uma coluna chamada "{name}".</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>A coluna {name} não é lida. O modelo mostra os cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} não tem unidade. Adicione uma ao cabeçalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Article</source>
      <translation>Artigo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Pieces ordered</source>
      <translation>Volumes pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Net weight</source>
      <translation>Peso líquido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Gross weight</source>
      <translation>Peso bruto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Packing list</source>
      <translation>Romaneio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>VGM worksheet</source>
      <translation>Planilha de VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Courier</source>
      <translation>Courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Shipments</source>
      <translation>Remessas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Plate or container no.</source>
      <translation>Placa ou nº do contêiner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Seal no.</source>
      <translation>Nº do lacre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>O código do item. Pode aparecer em várias linhas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>Um nome da planilha Customers. Deixe vazio se houver só um.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>De um volume, com a embalagem. Deixe as medidas vazias se o item estiver no cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>Se preencher esta planilha, liste todos os clientes citados nos pedidos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>Para cada faixa adicional, adicione uma linha com o mesmo cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>Escolha um predefinido e deixe as medidas vazias, ou digite um nome e as medidas internas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>Por veículo. Para uma rota, adicione uma coluna como "Cost 40HC" à planilha Customers.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>Escolha um predefinido e deixe as medidas vazias, ou descreva o palete vazio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>Uma caixa de courier. Use uma linha para cada faixa da tarifa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>Preencha a planilha Orders: uma linha por item, com as medidas e o peso de um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>As outras planilhas podem ficar vazias. Os veículos também podem ser escolhidos no LoadPlanner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>Aponte para um cabeçalho para ver sua nota. As colunas desnecessárias podem ser excluídas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>Para usar outra unidade, altere-a no cabeçalho: mm, cm, m, in ou ft, e g, kg, t ou lb.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>Não é obrigatório usar este formulário. O LoadPlanner lê a maioria dos romaneios como estão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Help</source>
      <translation>Ajuda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>Como preencher esta pasta de trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>A short name that no other row has.</source>
      <translation>Um nome curto que nenhuma outra linha tenha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} needs the customer's postcode.</source>
      <translation>{carrier} precisa do CEP do cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {postcode}.</source>
      <translation>{carrier} não tem preço para {postcode}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece heavier than {limit}.</source>
      <translation>{carrier} não aceita palete ou volume com mais de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece higher than {limit}.</source>
      <translation>{carrier} não aceita palete ou volume mais alto que {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {count} pallets or pieces.</source>
      <translation>{carrier} não tem preço para {count} paletes ou volumes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {weight}.</source>
      <translation>{carrier} não tem preço para {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Up to</source>
      <translation>Até</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Price</source>
      <translation>Preço</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Postcodes</source>
      <translation>CEPs</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by pallets</source>
      <translation>Preços por paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by weight</source>
      <translation>Preços por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Rate card</source>
      <translation>Tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Surcharge</source>
      <translation>Sobretaxa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to the price in the table, as for fuel.</source>
      <translation>Soma-se ao preço da tabela, como a de combustível.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Fee</source>
      <translation>Taxa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to each consignment, after the surcharge.</source>
      <translation>Soma-se a cada remessa, depois da sobretaxa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Heaviest pallet</source>
      <translation>Palete mais pesado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Empty means no limit.</source>
      <translation>Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Highest pallet</source>
      <translation>Alt. máx. palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Deck included.</source>
      <translation>Incluindo o estrado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>O peso máximo da faixa. O da última faixa é o limite da caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Base price</source>
      <translation>Preço base</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>O preço é a base mais a tarifa sobre todo o peso.</translation>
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
      <translation>Faixas de peso. A última é o limite de peso da caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Courier zone</source>
      <translation>Zona do courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>Uma caixa sem zona atende a todos os clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Length</source>
      <translation>Compr.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Width</source>
      <translation>Largura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Empty weight</source>
      <translation>Peso vazio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Volumetric divisor</source>
      <translation>Divisor de cubagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Such as 5000 or 139.</source>
      <translation>Por exemplo, 5000 ou 139.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Divisor unit</source>
      <translation>Unidade do divisor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Must go by</source>
      <translation>Deve ir por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>Deixe vazio para o planejador escolher o modo mais barato.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Way of shipping</source>
      <translation>Modo de envio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>A parada 1 é descarregada primeiro. Clientes podem compartilhar uma parada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>A zona do courier. Determina as caixas dessa zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Customers share a vehicle only on the same route.</source>
      <translation>Os clientes dividem um veículo só na mesma rota.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Carriers price by it.</source>
      <translation>As transportadoras cobram com base nele.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.</source>
      <translation>Um número de contêiner tem quatro letras, a última um U, e sete dígitos, como CSQU 305438 3.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>The container number is mistyped: its check digit would be {digit}.</source>
      <translation>O número do contêiner foi digitado errado: o dígito verificador seria {digit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container, as on its door</source>
      <translation>Tara do contêiner, conforme a porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare, typical for the type: read the door</source>
      <translation>Tara típica do tipo: leia na porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container: read the door</source>
      <translation>Tara do contêiner: leia na porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Goods with their packaging</source>
      <translation>Mercadoria com a embalagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Pallets</source>
      <translation>Paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Dunnage and securing material</source>
      <translation>Material de estiva e de amarração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Gross mass</source>
      <translation>Massa bruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Article number</source>
      <translation>Código do item</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of one piece.</source>
      <translation>De um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>O peso bruto de um volume, não da linha inteira.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Weight of a piece</source>
      <translation>Peso por volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>As caixas, engradados ou paletes a carregar, não as unidades contidas neles.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A new name is added to the customers.</source>
      <translation>Um nome novo é adicionado aos clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>Só para encomendas sem medidas, ou se o fracionado cobra uma cubagem diferente da que as medidas dão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Volume of a piece</source>
      <translation>Cubagem por volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Sides that may be vertical</source>
      <translation>Lados que podem ficar na vertical</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>Os lados que podem ficar na vertical. Vazio significa height (altura): este lado para cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May be tipped.</source>
      <translation>Pode tombar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Length up</source>
      <translation>De ponta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand on its end.</source>
      <translation>O volume pode ficar apoiado em uma extremidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Width up</source>
      <translation>De lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may lie on its side.</source>
      <translation>O volume pode ficar deitado de lado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Upright</source>
      <translation>Em pé</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>O volume pode ficar como foi medido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May turn</source>
      <translation>Pode girar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>Se não, o comprimento fica no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stackable</source>
      <translation>Empilhável</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on it.</source>
      <translation>Se não, nada se apoia em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nothing on top.</source>
      <translation>Nada em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Bears</source>
      <translation>Suporta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>O peso máximo que pode se apoiar sobre um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {weight} on top.</source>
      <translation>Máx. {weight} em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>Quantos volumes de altura uma pilha pode ter. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {value} high.</source>
      <translation>No máximo {value} camadas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On the floor only.</source>
      <translation>Só no piso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Priority</source>
      <translation>Prioridade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>Quando não cabe tudo, os números mais altos vão primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>As linhas de um grupo vão todas ou nenhuma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group kept together</source>
      <translation>Grupo indivisível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On pallet</source>
      <translation>No palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>O tipo de palete em que é montado antes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet type</source>
      <translation>Tipo de palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Parcel</source>
      <translation>Encomenda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It may go by courier carton.</source>
      <translation>Pode ir em caixa de courier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May go by courier</source>
      <translation>Pode ir por courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only fragile pieces rest on it.</source>
      <translation>Só volumes frágeis ficam em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Fragile.</source>
      <translation>Frágil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack code</source>
      <translation>Código de empilhamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It is stacked only with pieces that have the same code.</source>
      <translation>Só é empilhado com volumes do mesmo código.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack only with code {value}.</source>
      <translation>Empilhar só com o código {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nests by</source>
      <translation>Encaixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How far it sinks into the piece below. Both need the same stack code.</source>
      <translation>Quanto entra no volume de baixo. Ambos precisam do mesmo código de empilhamento.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces nest.</source>
      <translation>Os volumes se encaixam.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A cylinder's length and width are its diameter, and its height is its axis.</source>
      <translation>O comprimento e a largura de um cilindro são seu diâmetro, e a altura é seu eixo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Box</source>
      <translation>Caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cylinder</source>
      <translation>Cilindro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Classes</source>
      <translation>Classes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Such as 6.1 or food. The rules say which classes are kept apart.</source>
      <translation>Como 6.1 ou food. As regras dizem quais classes ficam separadas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Class {value}.</source>
      <translation>Classe {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Set</source>
      <translation>Conjunto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Each vehicle takes the lines of one set in whole sets.</source>
      <translation>Cada veículo leva as linhas de um conjunto em conjuntos completos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Part of set {value}.</source>
      <translation>Parte do conjunto {value}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces per set</source>
      <translation>Volumes por conjunto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cases per layer</source>
      <translation>Caixas por camada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of the stock pallet. Whole stock pallets go as they are.</source>
      <translation>Do palete de estoque. Paletes de estoque completos vão como estão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Layers per pallet</source>
      <translation>Camadas por palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Load first or last</source>
      <translation>Carregar primeiro ou por último</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>First is at the front wall, and last is at the door.</source>
      <translation>Primeiro é junto à parede frontal, e por último, junto à porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It takes only the room that the other lines leave.</source>
      <translation>Ocupa só o espaço que as outras linhas deixam.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet may carry another</source>
      <translation>O palete aceita outro em cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on its pallet, though cases may stand on it.</source>
      <translation>Se não, nada se apoia no seu palete, embora aceite caixas em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pick location</source>
      <translation>Local de separação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Order number</source>
      <translation>Número do pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Remark</source>
      <translation>Observação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Other columns</source>
      <translation>Outras colunas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The other cells of the order row.</source>
      <translation>As outras células da linha do pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance lengthwise</source>
      <translation>Equilíbrio longitudinal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>Quanto o centro de gravidade pode se afastar do meio, por exemplo 5%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance sideways</source>
      <translation>Equilíbrio transversal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap between pieces</source>
      <translation>Folga entre volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Free room between pieces side by side.</source>
      <translation>Folga entre volumes lado a lado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap to the walls</source>
      <translation>Folga até as paredes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap under the roof</source>
      <translation>Folga sob o teto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support</source>
      <translation>Apoio mínimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>A parte da base de um volume que deve ficar apoiada, por exemplo 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Unloading</source>
      <translation>Descarga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>Acessível: nada de uma parada posterior atrapalha. Por zonas: um cliente atrás do outro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Any order</source>
      <translation>Qualquer ordem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable</source>
      <translation>Acessível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>In zones</source>
      <translation>Por zonas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most customers per vehicle</source>
      <translation>Máx. de clientes por veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Share only whole orders</source>
      <translation>Compartilhar só pedidos inteiros</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>Um cliente que compartilha um veículo leva nele toda a sua mercadoria que vai por veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One way per customer</source>
      <translation>Um modo por cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>Cada cliente vai todo por veículo, todo por fracionado ou todo por courier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Flat top to stack pallets</source>
      <translation>Topo plano para empilhar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>Um palete montado só suporta outro se o seu topo cobrir esta parte do estrado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Mixed pallets</source>
      <translation>Paletes mistos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>Um palete pode levar várias linhas de um cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Kept apart</source>
      <translation>Separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pairs of classes that never share a vehicle, a pallet or a carton.</source>
      <translation>Pares de classes que nunca dividem veículo, palete ou caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reach</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far a loader reaches over what is already loaded.</source>
      <translation>Até onde um carregador alcança por cima do que já foi carregado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Room under the door header</source>
      <translation>Espaço atrás da verga da porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece that ends higher than the door needs room inside to be lifted.</source>
      <translation>Um volume que fica mais alto que a porta precisa de espaço dentro para ser erguido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No heavy on light</source>
      <translation>Nada pesado sobre leve</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No piece rests on a much lighter one, unless that has a stated strength.</source>
      <translation>Nenhum volume se apoia em outro muito mais leve, a menos que este tenha resistência informada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Assumed strength</source>
      <translation>Resistência presumida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece with no stated strength bears a column of its own kind this high.</source>
      <translation>Um volume sem resistência informada suporta uma coluna do seu tipo com esta altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Axles at each stop</source>
      <translation>Eixos em cada parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The axle limits also hold after each stop's goods are gone.</source>
      <translation>Os limites por eixo valem também após descarregar cada parada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most lines open</source>
      <translation>Máximo de linhas abertas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How many order lines may be begun and not finished at one time.</source>
      <translation>Quantas linhas de pedido podem estar iniciadas e não terminadas ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support on a pallet</source>
      <translation>Apoio mínimo no palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Counts as level</source>
      <translation>Conta como nivelado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A top this far below a piece still carries it.</source>
      <translation>Um topo a esta distância abaixo de um volume ainda o sustenta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pallet balance</source>
      <translation>Equilíbrio do palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Job reference</source>
      <translation>Referência do trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>It is printed on the load sheets.</source>
      <translation>É impressa nas folhas de carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>Enviar tudo ao menor custo ou encher os veículos disponíveis.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Lowest cost</source>
      <translation>Menor custo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Fullest load</source>
      <translation>Carga máxima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>From weight</source>
      <translation>A partir do peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by volume</source>
      <translation>Fracionado por cubagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>Qualquer tarifa de fracionado habilita o fracionado para este cliente. Vale o maior valor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by weight</source>
      <translation>Fracionado por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>A transportadora cobra a maior de suas tarifas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL minimum</source>
      <translation>Mínimo do fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by loading metre</source>
      <translation>Fracionado por metro linear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by pallet space</source>
      <translation>Fracionado por posição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space length</source>
      <translation>Compr. da posição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space width</source>
      <translation>Largura da posição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Carrier stacks up to</source>
      <translation>Transportadora empilha até</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL weight breaks</source>
      <translation>Faixas de peso do fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Deck height</source>
      <translation>Altura do estrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Own weight</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Built up to</source>
      <translation>Montar até</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The built pallet, deck included.</source>
      <translation>O palete montado, incluindo o estrado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Payload</source>
      <translation>Carga útil</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>O máximo que as caixas podem pesar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Overhang</source>
      <translation>Saliência</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>How far boxes may reach beyond each edge.</source>
      <translation>Quanto as caixas podem passar de cada borda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Forks enter</source>
      <translation>Entrada dos garfos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>That side faces the door of a vehicle that is loaded from the rear.</source>
      <translation>Esse lado fica voltado para a porta em veículo carregado pela traseira.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Any side</source>
      <translation>Qualquer lado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Short sides</source>
      <translation>Lados curtos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Long sides</source>
      <translation>Lados longos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Container or truck number</source>
      <translation>Número do contêiner ou caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Seal</source>
      <translation>Lacre</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Dunnage</source>
      <translation>Material de estiva</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>The weight of the securing material.</source>
      <translation>O peso do material de amarração.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Tare</source>
      <translation>Tara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>As marked on this container.</source>
      <translation>Como marcado neste contêiner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Lengths in</source>
      <translation>Medidas em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Weights in</source>
      <translation>Pesos em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Volumes in</source>
      <translation>Cubagem em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>On no route, and so in a vehicle of their own: {customers}</source>
      <translation>Sem rota, e por isso em veículo dedicado: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>No routes are given, so up to {count} customers share a vehicle however far apart they are.</source>
      <translation>Não há rotas, então até {count} clientes dividem um veículo, por mais distantes que estejam.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table.</source>
      <translation>É um auxílio e não certifica nada. A entrada de cada substância no código de produtos perigosos prevalece sobre a tabela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Dangerous goods at sea</source>
      <translation>Produtos perigosos no mar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Toxic apart from food</source>
      <translation>Tóxicos separados de alimentos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>Fixado em caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>Fixado em fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>Fixado em courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>Cobrado por cubagem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>Cobrado por peso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>Cobrado por metros lineares</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>Cobrado por posições-palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>Frete mínimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own truck</source>
      <translation>Caminhão dedicado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>Caminhões dedicados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>Caminhão compartilhado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>Parte da mercadoria não é enviada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price}; o caminhão mais barato custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price}; em caminhão dedicado custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price}; por fracionado custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price}; por courier custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; {carrier} would be {other}.</source>
      <translation>{way} {price}; com {carrier} custaria {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}, conforme fixado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price}; não foi encontrado outro modo para toda a mercadoria.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>Tudo por fracionado custaria {all}, ou seja, {sum} a menos que este plano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>Este plano custa o mesmo que enviar tudo por fracionado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>Tudo por fracionado custaria {all}. Este plano economiza {sum}, ou {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>Palete {name}: {lines}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>Sem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>zone {name}</source>
      <translation>zona {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>{count} cases of {item} do not fit on one layer of {pallet}.</source>
      <translation>{count} caixas de {item} não cabem em uma camada de {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too high for {pallet}.</source>
      <translation>O palete de estoque de {item} excede em {amount} a altura de {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too heavy for {pallet}.</source>
      <translation>O palete de estoque de {item} excede em {amount} o peso que {pallet} aceita.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} deve ser no máximo 10 km.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} deve ser no máximo um milhão de toneladas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} deve ser no máximo um bilhão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} deve ser no máximo um trilhão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} deve ser no máximo 1: escreva 0.8 para 80%.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} deve ser no máximo um quilômetro cúbico.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} é grande demais para uma tarifa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>entry {number}</source>
      <translation>entrada {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>Com {quantity}, são {pieces} volumes no total. Um trabalho aceita no máximo {most}: corrija a quantidade ou divida o pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} deve ser maior que 0.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} não pode ser negativo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The value</source>
      <translation>O valor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>"{name}" não está neste trabalho. Adicione-o ou corrija o nome.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>Indique aqui um item ou um palete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name an item here.</source>
      <translation>Indique aqui um item.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>O id está vazio. Dê um nome a ele.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>O id é usado duas vezes. Dê a cada entrada o seu.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>Falta uma medida. Informe comprimento, largura e altura; só encomendas podem informar a cubagem no lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>Indique pelo menos um lado que possa ficar na vertical.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A cylinder's length and width are both its diameter. Make them equal.</source>
      <translation>O comprimento e a largura de um cilindro são seu diâmetro. Iguale-os.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A piece must sink in by less than its height.</source>
      <translation>Um volume deve encaixar menos que sua altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>"{name}" não está entre os clientes. Adicione-o ou corrija-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>"{name}" não está entre os paletes. Adicione-o ou corrija-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>"{name}" não está entre os veículos. Corrija-o.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>O eixo traseiro deve ficar atrás do eixo dianteiro ou do pino-rei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>O eixo de tração deve ficar atrás do eixo direcional.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axles must lie within their sliding range, and that behind the kingpin.</source>
      <translation>Os eixos traseiros devem ficar dentro do seu curso, e este atrás do pino-rei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>Informe pelo menos uma faixa, em ordem crescente de peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>Informe comprimento, largura e altura, ou nenhum dos três.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door width</source>
      <translation>Largura da porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>Vazio significa que toda a traseira se abre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door height</source>
      <translation>Altura da porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places across</source>
      <translation>Posições na largura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>Divide o piso em posições iguais, com uma pilha em cada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places along</source>
      <translation>Posições no comprimento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor steer axle at</source>
      <translation>Eixo direcional (cavalo) a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>A partir da parede frontal; negativo é à frente dela.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor drive axle at</source>
      <translation>Eixo de tração (cavalo) a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall.</source>
      <translation>A partir da parede frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle limit</source>
      <translation>Limite eixo direcional</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle limit</source>
      <translation>Limite eixo de tração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle when empty</source>
      <translation>Eixo direcional sem carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle when empty</source>
      <translation>Eixo de tração sem carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Least on drive axle</source>
      <translation>Mínimo no eixo de tração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Of the gross weight.</source>
      <translation>Do peso bruto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide from</source>
      <translation>O tandem desliza de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide to</source>
      <translation>O tandem desliza até</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandem hole spacing</source>
      <translation>Espaçamento dos furos do tandem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front axle or kingpin at</source>
      <translation>Eixo dianteiro ou pino-rei a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear axles at</source>
      <translation>Eixos traseiros a</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front limit</source>
      <translation>Limite dianteiro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear limit</source>
      <translation>Limite traseiro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front when empty</source>
      <translation>Dianteiro sem carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear when empty</source>
      <translation>Traseiro sem carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Axle safety margin</source>
      <translation>Margem de segurança por eixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>This share of every axle limit is kept free.</source>
      <translation>Esta parte de cada limite por eixo fica livre.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Balance only above</source>
      <translation>Equilíbrio só acima de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Lighter goods need not be balanced.</source>
      <translation>Mercadoria mais leve não precisa ser equilibrada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Open top up to</source>
      <translation>Teto aberto até</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>It is loaded by crane, up to this height above the floor.</source>
      <translation>É carregado por guindaste, até esta altura acima do piso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Position</source>
      <translation>Posição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>Da frente × da esquerda × do piso. Uma linha por obstáculo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From front</source>
      <translation>Da frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From left</source>
      <translation>Da esq.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From floor</source>
      <translation>Do piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Size</source>
      <translation>Medidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>O máximo que a mercadoria pode pesar. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>Por veículo, a menos que um cliente tenha preço para a rota.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Available</source>
      <translation>Disponíveis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>Quantos existem. Vazio significa sem limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Example price</source>
      <translation>Preço de exemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>O preço veio predefinido e não é uma cotação.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Obstacles</source>
      <translation>Obstáculos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>Caixas de roda, aparelho de refrigeração e similares.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Truck</source>
      <translation>Caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Sea container</source>
      <translation>Contêiner marítimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Road limit</source>
      <translation>Limite rodoviário</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh on today's road, if that is less than the payload.</source>
      <translation>O máximo que a mercadoria pode pesar na estrada de hoje, se for menos que a carga útil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Price per further drop</source>
      <translation>Preço por entrega adicional</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For each customer after the first.</source>
      <translation>Para cada cliente após o primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Opens at the sides</source>
      <translation>Abre nas laterais</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Both long sides open, as on a curtainsider.</source>
      <translation>As duas laterais abrem, como em um sider.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Floor load limit</source>
      <translation>Carga linear máxima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most weight per length of floor, averaged over any 2 m.</source>
      <translation>O peso máximo por comprimento de piso, na média de quaisquer 2 m.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Front axle</source>
      <translation>Eixo dianteiro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Rear axle</source>
      <translation>Eixo traseiro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Steer axle</source>
      <translation>Eixo direcional</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Drive axle</source>
      <translation>Eixo de tração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Kingpin</source>
      <translation>Pino-rei</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>As caixas de courier são planejadas com o objetivo cost, e este trabalho tem o objetivo fill.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>só vai junto com {item}, que não pode ir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>não está marcado como encomenda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>nenhuma caixa tem preço para a zona {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>seu cliente não tem zona, e todas as caixas têm uma</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>o trabalho não tem caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>maior que todas as caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>excede o limite de peso de todas as caixas em que cabe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>todas as caixas em que cabe têm peso cubado acima do limite da tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/finishing.py" />
      <source>a filler takes only the room that is left</source>
      <translation>o enchimento só ocupa o espaço que sobra</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>não foi encontrado um modo válido de enviá-lo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>pelas regras, nenhum veículo disponível tem espaço para ele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>no carrier has a price for so much</source>
      <translation>nenhuma transportadora tem preço para essa quantidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>não pode ir do mesmo modo que o resto da mercadoria do cliente, como as regras exigem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>no carrier takes it, and no vehicle</source>
      <translation>nenhuma transportadora nem veículo o aceita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>não cabe em nenhum veículo disponível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>fixado em fracionado, mas seu cliente não tem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>fixado em courier, que não pode levá-lo: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>fixado em veículo, mas não cabe em nenhum disponível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>não cabe em nenhum veículo, não tem tarifa de fracionado e não pode ir por courier: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>não cabe em nenhum veículo disponível, e seu cliente não tem tarifa de fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it is part of no whole set</source>
      <translation>não faz parte de nenhum conjunto completo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>parte do seu grupo não pode ser paletizada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>ficaria para fora do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>excede a carga útil do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>excede o limite de altura do palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>adiado para economizar um caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>o planejador ainda está iniciando</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/che.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>O método che exige o objetivo cost, mercadoria solta que caiba, e nada de grupos, fixações ou share_only_whole.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>Este método só planeja caixas de courier, e o trabalho também tem veículos ou tarifas de fracionado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>Este método só planeja caixas de courier, e há mercadoria fixada em outro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>Este método aceita um tipo de caixa por cliente, e o trabalho oferece vários.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>Este método conta a mercadoria por peso e cubagem, e não consegue respeitar as medidas de uma caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>Este método aceita no máximo {count} volumes por cliente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>Não existe o método "{name}". Escolha entre {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>Este método só planeja veículos: sem fracionado, sem courier e sem regras de compartilhamento de veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>Este método exige um só tipo de veículo, com posições fixas, e o objetivo de menor custo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>no vehicle is left for it</source>
      <translation>não sobrou veículo para ele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>Este método enche um único veículo. Defina o objetivo como "fill", com um veículo disponível.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>Este método só carrega volumes soltos. Não monta paletes nem usa fracionado ou courier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>Este método aceita no máximo {most} volumes. Omita --method.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>no room was found for it</source>
      <translation>não foi encontrado espaço para ele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the model found no truck for it in time</source>
      <translation>o modelo não encontrou caminhão para ele a tempo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the goal fill</source>
      <translation>o objetivo fill</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a job with no vehicles</source>
      <translation>um trabalho sem veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>goods that can be stacked</source>
      <translation>mercadoria empilhável</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>carriers, routes and charges for stops</source>
      <translation>transportadoras, rotas e taxas por parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>building pallets</source>
      <translation>montagem de paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>courier cartons</source>
      <translation>caixas de courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>pins and groups</source>
      <translation>fixações e grupos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>axles and balance</source>
      <translation>eixos e equilíbrio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>fixed places and obstacles</source>
      <translation>posições fixas e obstáculos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>um cliente dividido entre fracionado e caminhões</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>Este método não consegue planejar: {features}. Use o padrão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>seu grupo vai inteiro ou não vai, e parte dele não pode ir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>seu grupo vai inteiro ou não vai, e não cabe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/loading.py" />
      <source>another part of its set cannot go</source>
      <translation>outra parte do seu conjunto não pode seguir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>it is part of no whole set that fits; sets on pallets go all in one vehicle</source>
      <translation>não faz parte de nenhum conjunto completo que caiba; conjuntos em paletes vão todos em um só veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>em nenhuma posição respeita os eixos e o equilíbrio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>the obstacles leave no room for it</source>
      <translation>os obstáculos não deixam espaço para ele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has two classes that must be kept apart</source>
      <translation>tem duas classes que devem ficar separadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>não tem medidas, então não pode ser colocado em um veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>nenhum veículo que poderia levá-lo está disponível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every floor, even on bearers</source>
      <translation>pesado demais para qualquer piso, mesmo sobre vigas de apoio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>pesado demais para todos os veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every door</source>
      <translation>grande demais para todas as portas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>grande demais para uma posição-palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>grande demais para todos os veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/single.py" />
      <source>there is no room left for it</source>
      <translation>não sobrou espaço para ele</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece} excede em {amount} a altura da porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece} excede em {amount} a largura da porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece} fica {amount} para fora da sua posição.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece} divide uma posição com {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece} está solto, mas deve ir em um palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>O plano inclui {counted} de {item}, mas o pedido tem {ordered}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>Há {count} paletes chamados {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>O palete {name} está montado, mas não é enviado nem consta como não carregado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>O palete {name} aparece {count} vezes no plano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>O plano usa {used} de {name}; disponíveis: {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>O grupo {group} vai inteiro ou não vai, mas deixa de carregar {left} dos seus {ordered} volumes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>A mercadoria fica {excess} para fora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is empty.</source>
      <translation>Está vazia.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>Contém mercadoria de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} não pode ir por courier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>Declara {item}, mas não contém nenhum.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>É para a zona {zone}, que não é a de {customer}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>É para a zona {zone}, e sua mercadoria não tem zona.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>A mercadoria ocupa {excess} a mais que a capacidade de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>O peso cubado excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>Excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>Não tem lugar para {count} de {item}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>Mostra mais de {item} do que declara.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>Up to {count} order lines stand open at the door at once.</source>
      <translation>Até {count} linhas de pedido ficam abertas na porta ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>More like this: {count}.</source>
      <translation>Outros casos assim: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/check.py" />
      <source>Carton {number}</source>
      <translation>Caixa {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>O plano não indica custo, mas soma {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>O plano indica um custo de {stated}, mas soma {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>O plano é melhor do que aquilo que indica como o melhor possível.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>O plano consta como ótimo, mas não atinge seu limite teórico.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede frontal e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede esquerda e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece} está a {gap} da porta e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece} está a {gap} da parede direita e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece} está a {gap} do teto e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece} está a {gap} de {other} e precisa de {least}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece} suporta {excess} a mais que seu limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than the {limit} that it is assumed to bear.</source>
      <translation>{piece} suporta {excess} a mais que os {limit} presumidos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>A pilha de {piece} para cima tem {count} camadas, e o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>{customer} is on no route, and so shares no vehicle.</source>
      <translation>{customer} não está em nenhuma rota e por isso não divide veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for more than one route: {routes}.</source>
      <translation>Leva mercadoria de mais de uma rota: {routes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>Leva mercadoria de {count} clientes, e o limite é {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/heavy_on_light.py" />
      <source>{piece} weighs {heavy} and rests on {other}, which weighs {light}.</source>
      <translation>{piece} pesa {heavy} e se apoia em {other}, que pesa {light}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/line_load.py" />
      <source>The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.</source>
      <translation>O piso suporta {load} de {start} a {end}, mas só aceita {limit}. Distribua a mercadoria pesada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>{line} está fixado em veículo, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>{line} está fixado em fracionado, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>{line} está fixado em courier, mas vai de outro modo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer} deve ir de um só modo, mas vai de {count} modos diferentes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} vai solto por fracionado, mas deve ir em um palete {pallet}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer} não tem tarifa de fracionado, mas parte da sua mercadoria vai por fracionado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer} compartilha este veículo, mas está dividido em {count} veículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>Não tem nenhuma caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece} não deve ir em um palete do tipo {type}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>Mistura mercadoria de {count} clientes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>Mistura {count} linhas de pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>Its centre of gravity is {excess} too far from the middle.</source>
      <translation>Seu centro de gravidade está {excess} além do permitido em relação ao centro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece} não tem medidas, então não pode ser colocado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece} está colocado como {placed}, mas mede {size}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece} está girado, mas deve ficar com o comprimento no sentido do veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece} está apoiado em uma face não permitida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} must be turned, as forks cannot enter the side that faces the door.</source>
      <translation>{piece} deve ser girado, pois os garfos não entram pelo lado voltado para a porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and stands in the way.</source>
      <translation>{piece} não chega ao seu lugar, pois {other} é carregado antes e fica no caminho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and lies above.</source>
      <translation>{piece} não chega ao seu lugar, pois {other} é carregado antes e fica acima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.</source>
      <translation>{piece} está fora de alcance: o que foi carregado antes deixa o carregador a mais de {reach}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} ends higher than the door, and is {amount} too near it to be lifted into place.</source>
      <translation>{piece} fica mais alto que a porta e está {amount} perto demais dela para ser erguido até o lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/remarks.py" />
      <source>The goods stand {amount} above the top. Book it as over-height.</source>
      <translation>A mercadoria passa {amount} do topo. Reserve como excesso de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede esquerda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece} afunda {amount} no piso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece} ultrapassa em {amount} a porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece} ultrapassa em {amount} a parede direita.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece} ultrapassa em {amount} o teto.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece} fica {amount} para fora do palete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount} more than it may.</source>
      <translation>{piece} fica {amount} além do permitido para fora do palete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece} afunda {amount} no estrado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece} ultrapassa em {amount} o limite de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece} se sobrepõe em {depth} a {other}, e a mais {more}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece} se sobrepõe em {depth} a {other}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece} invade {amount} de {obstacle}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece} invade {amount} de um obstáculo fixo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/segregation.py" />
      <source>It holds {goods} ({first}) and {other} ({second}), which must be kept apart.</source>
      <translation>Contém {goods} ({first}) e {other} ({second}), que devem ficar separados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/sets.py" />
      <source>Set {name} is not whole. It lacks {pieces}.</source>
      <translation>O conjunto {name} não está completo. Faltam {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece} se apoia em {other}, que não é empilhável.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is fragile.</source>
      <translation>{piece} se apoia em {other}, que é frágil.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which has another stack code.</source>
      <translation>{piece} se apoia em {other}, que tem outro código de empilhamento.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is round and lies on its side.</source>
      <translation>{piece} se apoia em {other}, que é redondo e está deitado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} is placed as nested, but does not sit squarely in a piece of its kind.</source>
      <translation>{piece} está colocado como encaixado, mas não assenta exatamente em um volume do seu tipo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stock.py" />
      <source>A stock pallet of {item} is broken down: {whole} go whole, and {most} could.</source>
      <translation>Um palete de estoque de {item} é desmontado: {whole} vão inteiros, e poderiam ir {most}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>volume {number} (palete {name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>volume {number} ({name})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} lies neither on something flat nor in a groove.</source>
      <translation>{piece} não está sobre algo plano nem em um vão entre outros.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece} é carregado antes de {other}, no qual se apoia.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece} deve ficar no piso, não a {height} de altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece} não se apoia em nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece} apoia {share} da base e precisa de {needed}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>{piece}, da parada {later}, está acima de {other}, da parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>{piece}, da parada {later}, impede a saída de {other}, da parada {earlier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.</source>
      <translation>{piece}, da parada {stop}, fica cercado por paradas posteriores, atrás e dos dois lados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>no customer</source>
      <translation>sem cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>As mercadorias de {first} e {second} estão {amount} fora de suas zonas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>O eixo dianteiro excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>O eixo traseiro excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>O eixo direcional excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>O eixo de tração excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>O pino-rei excede em {excess} o limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>O centro de gravidade está {excess} além do permitido em direção à parede frontal.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>O centro de gravidade está {excess} além do permitido em direção à porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>O centro de gravidade está {excess} além do permitido para a esquerda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>O centro de gravidade está {excess} além do permitido para a direita.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>A mercadoria excede em {excess} a carga útil de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} road limit.</source>
      <translation>A mercadoria excede em {excess} o limite rodoviário de {limit}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>That is on the way to stop {stop}, with the earlier stops' goods gone.</source>
      <translation>Isso ocorre a caminho da parada {stop}, já sem a mercadoria das anteriores.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>Faltam {lack} no eixo de tração para os {least} necessários à aderência.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road; any sea for containers</source>
      <translation>Estrada; qualquer mar para contêineres</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road</source>
      <translation>Estrada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area A (Baltic)</source>
      <translation>Estrada e área marítima A (Báltico)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area B (North Sea, Mediterranean)</source>
      <translation>Estrada e área marítima B (Mar do Norte, Mediterrâneo)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area C (any sea)</source>
      <translation>Estrada e área marítima C (qualquer mar)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and rail</source>
      <translation>Estrada e ferrovia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road in the United States</source>
      <translation>Estrada nos Estados Unidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the front wall</source>
      <translation>Calce ou amarre a face voltada à parede frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the door</source>
      <translation>Calce ou amarre a face voltada à porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the left wall</source>
      <translation>Calce ou amarre a face voltada à parede esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the right wall</source>
      <translation>Calce ou amarre a face voltada à parede direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can fall unless it is held</source>
      <translation>Pode cair se não for preso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can tip unless it is held</source>
      <translation>Pode tombar se não for preso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fill the void of {size}</source>
      <translation>Preencha o vão de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fix chocks against rolling</source>
      <translation>Fixe cunhas para não rolar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Lay bearers {length} long along the floor</source>
      <translation>Coloque vigas de {length} ao longo do piso</translation>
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
      <translation>Alguns caracteres saem como quadrados vazios, pois nenhuma fonte deste computador os contém. Instale uma fonte para essa escrita, como Noto Sans CJK para chinês.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>Esta carga viola uma regra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Loaded by</source>
      <translation>Carregado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Checked by</source>
      <translation>Conferido por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Driver</source>
      <translation>Motorista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: securing</source>
      <translation>{vehicle}: amarração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: manifest</source>
      <translation>{vehicle}: manifesto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: packing list</source>
      <translation>{vehicle}: romaneio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: gross mass</source>
      <translation>{vehicle}: massa bruta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>Caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>Peso taxado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>Entregue por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>Coletado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>Data e hora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>Romaneio: {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>Romaneio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>Embalado por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>Caixa {number} ({place} de {count}): {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>Caixas {first} a {last}, cada uma: {type}, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>Linha de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>Fundo, visto de cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>Etapa {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>Nº da encomenda</translation>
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
      <translation>Interno {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Route {route}</source>
      <translation>Rota {route}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>Parada {stop}: {customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: not safe</source>
      <translation>Alertas: não é seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: hard to load</source>
      <translation>Alertas: difícil de carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Not listed here: {count} more.</source>
      <translation>Não listados aqui: mais {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Weight of the goods</source>
      <translation>Peso da mercadoria</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Loading metres</source>
      <translation>Metros lineares</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from front</source>
      <translation>C. de gravidade: da frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from left</source>
      <translation>C. de gravidade: da esq.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount}: ACIMA DE {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{length}, off centre by {share}</source>
      <translation>{length}, {share} fora do centro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: height</source>
      <translation>C. de gravidade: altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Heaviest 2 m of floor</source>
      <translation>Os 2 m de piso mais carregados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: UNDER {limit}</source>
      <translation>{amount}: ABAIXO DE {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{axle}, on the way to stop {stop}</source>
      <translation>{axle}, rumo à parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>Comece a {gap} da parede frontal, sem encostar nela. Calce ou amarre a carga para que não deslize.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.</source>
      <translation>Ajuste o tandem a {distance} atrás do pino-rei, medido até o centro. As cargas por eixo valem para essa posição.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Lay bearers first, as the securing page shows, under: {pieces}.</source>
      <translation>Coloque antes vigas, conforme a página de amarração, sob: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.</source>
      <translation>Excesso de altura de {excess}, até {top} acima do piso: {pieces}. Avise a transportadora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.</source>
      <translation>Classes a bordo: {classes}. A segregação aqui é um auxílio e não certifica nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} de {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>Carregue na ordem dos números. As posições são as do canto dianteiro esquerdo do volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>In a stack, the lowest number is at the bottom.</source>
      <translation>Em uma pilha, o menor número fica embaixo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>FRONT WALL</source>
      <translation>PAREDE FRONTAL</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>DOOR</source>
      <translation>PORTA</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Goods</source>
      <translation>Mercadoria</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>on no. {number}</source>
      <translation>sobre nº {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>Palete {pallet}: {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>{cases} cases of {lines} lines</source>
      <translation>{cases} caixas de {lines} linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>This way up.</source>
      <translation>Este lado para cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/language.py" />
      <source>As the system</source>
      <translation>Como o sistema</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path}: não pode ser lido como imagem. Escolha um arquivo PNG ou JPEG.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>Comparação dos modos de envio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>Os clientes que compartilham um caminhão rateiam o preço na proporção do que cada um pagaria sozinho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>Tudo por courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>Tudo por fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>Vai por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>Lista de entrega do fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>Remessas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>Transportadora e motorista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>up to {weight}</source>
      <translation>até {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customers</source>
      <translation>Clientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customer and address</source>
      <translation>Cliente e endereço</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Received by: name, signature, time, damage</source>
      <translation>Recebido por: nome, assinatura, hora, avarias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above</source>
      <translation>De cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above, with the stop of each piece</source>
      <translation>De cima, com a parada de cada volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>{start} to {end} from the door</source>
      <translation>De {start} a {end} da porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 é um bloco de volumes pequenos: 2 na profundidade, 5 na largura e 4 na altura.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>Paletes {pallets}, cada um com {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>No. {numbers}</source>
      <translation>Nº {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>De cima; a parede esquerda fica embaixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left side</source>
      <translation>Do lado esquerdo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>Da esquerda, com a porta à direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>Da porta, com a carga completa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>Esquerda e direita, olhando da porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>O círculo em quartos é o centro de gravidade.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>Os triângulos marcam os eixos ou o pino-rei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>Os retângulos com X são partes do veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Mark</source>
      <translation>Marca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Size of one</source>
      <translation>Medidas por volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Handling</source>
      <translation>Manuseio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>Mercadoria a levar para a doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The pallets add {pallets}, which makes {all} in all.</source>
      <translation>Os paletes somam {pallets}, o que dá {all} no total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Where only a part of a line is here, the order's own totals are cut down to that part.</source>
      <translation>Onde só parte de uma linha está aqui, os totais do pedido são reduzidos a essa parte.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Verified gross mass (VGM): worksheet for method 2</source>
      <translation>Massa bruta verificada (VGM): planilha do método 2</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As planned</source>
      <translation>Conforme o plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As weighed</source>
      <translation>Pesado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Some goods have no weight in the order, so no total can be given.</source>
      <translation>Parte da mercadoria não tem peso no pedido, por isso não há total.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). This worksheet only adds up the figures of the plan. The tare on the container's door counts.</source>
      <translation>O embarcador declara a massa por um método aprovado pelo país da estufagem (SOLAS VI/2). Esta planilha apenas soma os números do plano. Vale a tara da porta do contêiner.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Shipper</source>
      <translation>Embarcador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Name in capitals</source>
      <translation>Nome em maiúsculas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Signature</source>
      <translation>Assinatura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Container no.</source>
      <translation>Nº do contêiner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Pallet {pallet}</source>
      <translation>Palete {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>Monte {count} paletes iguais</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>{height} high with the deck</source>
      <translation>{height} de altura com estrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Location</source>
      <translation>Local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Cases</source>
      <translation>Caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Finished</source>
      <translation>Pronto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>Camada {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>Camadas {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>Pilhas por posição</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the front wall to the door.</source>
      <translation>Cada palete mostra seu nome e sua parada. Carregue da parede frontal para a porta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>Esta carga viola uma regra. Não carregue assim.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>Folhas de montagem de paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pick in the order of the numbers. The pictures are from above, and show that number on each case. 3×4 is four cases of no. 3 on top of each other. White cases are already in place.</source>
      <translation>Separe na ordem dos números. As figuras são vistas de cima e mostram esse número em cada caixa. 3×4 são quatro caixas do nº 3, uma sobre a outra. As caixas brancas já estão no lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>Não monte assim. {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Caution: {fault}</source>
      <translation>Atenção: {fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>Pilha mais alta: {top} de {roof}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} porta</translation>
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
      <translation>Topo: nada pode ficar em cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>Fileira direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>Fileira esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>Fileira {number} a partir da esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>Altura com estrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>Ocupação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>Topo plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>Pode suportar outros paletes.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>Pode suportar até {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>Doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>Com estas opções não há nada para imprimir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>Load sheets</source>
      <translation>Folhas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>A impressora não responde. Verifique se está ligada ou salve um PDF.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>forward</source>
      <translation>para a frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>rearward</source>
      <translation>para trás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>sideways</source>
      <translation>para os lados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>This is advice, not a certificate. Whoever loads and whoever drives must check it.</source>
      <translation>Isto é uma orientação, não um certificado. Quem carrega e quem dirige devem conferi-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Fill and block</source>
      <translation>Preencher e calçar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall.</source>
      <translation>Hachurado: vão a preencher. Preto ou tracejado: face a calçar, cunha ou viga. Com !: pode tombar ou cair.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>No void is wider than {gap}.</source>
      <translation>Nenhum vão passa de {gap}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>What to do</source>
      <translation>O que fazer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Steps</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Above floor</source>
      <translation>Do piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can fall until that is done: {pieces}.</source>
      <translation>Até lá, pode cair: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can tip, so hold them high up: {pieces}.</source>
      <translation>Pode tombar, prenda pelo alto: {pieces}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}.</source>
      <translation>Os vãos menores somam {gap} no comprimento. Junte a carga ou preencha-os até restarem {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}.</source>
      <translation>Os vãos menores somam {gap} na largura. Junte a carga ou preencha-os até restarem {play}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>The sides open, so they are not counted as blocking.</source>
      <translation>As laterais se abrem, por isso não contam como apoio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Braking puts {force} on the front wall, and a standard one is built for {limit}. Unless this one is certified for more, lash the load forward as well.</source>
      <translation>Na frenagem, a parede frontal recebe {force}, e uma comum é feita para {limit}. Se esta não for certificada para mais, amarre a carga também contra o avanço.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hold the last wall back, so that nothing falls out when the doors are opened.</source>
      <translation>Prenda a última parede para que nada caia ao abrir as portas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps for what is not blocked</source>
      <translation>Cintas para o que não está calçado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>As loaded, nothing can slide.</source>
      <translation>Tal como carregado, nada pode deslizar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take {forces}. Where it is left out, lash instead:</source>
      <translation>O calço deve suportar {forces}. Onde for omitido, amarre em vez disso:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can slide</source>
      <translation>Pode deslizar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps over the top</source>
      <translation>Cintas por cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or direct lashings</source>
      <translation>Ou amarras diretas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {angle}°</source>
      <translation>{count} a {angle}°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After each stop</source>
      <translation>Após cada parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After stop</source>
      <translation>Após parada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Load ends at</source>
      <translation>A carga termina em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take</source>
      <translation>O calço deve suportar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or straps</source>
      <translation>Ou cintas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps, from the front wall</source>
      <translation>Cintas, a partir da parede frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {place}</source>
      <translation>{count} a {place}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at {angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, walls and lashing points are typical values.</source>
      <translation>Premissas, pela EN 12195-1 e pelo Código CTU: {transport}; {forces}. Atrito {pallet_friction} para paletes em piso varrido e {friction} para o resto. Cintas de STF {pretension} e LC {capacity}; amarras diretas a {angle}° do piso e {splay}° da direção que seguram. Cada volume é rígido, tem o peso no centro e aguenta uma cinta. As cintas são calculadas contra deslizamento, não contra tombamento. Os números de mar, ferrovia, paredes e pontos de amarração são valores típicos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>Carregamento passo a passo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>Etapa {step} de {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Steps {first}–{last} of {steps}</source>
      <translation>Etapas {first}–{last} de {steps}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Shaded pieces go in now; white ones are already in.</source>
      <translation>Os volumes sombreados entram agora; os brancos já estão dentro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 é uma pilha com o 3 embaixo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>As letras são as marcas da mercadoria, e os números pequenos dão a ordem de carregamento.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 são dois de A, um atrás do outro: empilhe primeiro os do fundo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>De {start} a {end} da parede frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>Monte esta parede {times} vezes, cada uma encostada na anterior. A lista é para uma parede.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{task}: {front} from the front, {left} from the left, {floor} up</source>
      <translation>{task}: a {front} da frente, {left} da esquerda e {floor} de altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Qty</source>
      <translation>Qtd.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>Prof. × larg. × alt.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>nested</source>
      <translation>encaixado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>Da porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>De cima, à esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>De cima, no piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Vehicles</source>
      <translation>Veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>Volumes não carregados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>Custo, mínimo comprovado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Volume used</source>
      <translation>Cubagem ocupada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>Courier, 1 caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>Courier, {count} caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is shipped</source>
      <translation>O que é enviado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>Nesta tabela, um palete montado conta como um volume.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>Alguns preços de veículos são exemplos que vêm com o programa, não cotações.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is left behind</source>
      <translation>O que não é carregado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Nothing.</source>
      <translation>Nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/unit_labels.py" />
      <source>Piece</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>NÃO CARREGUE ASSIM. Uma regra foi violada. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>NÃO CARREGUE ASSIM. Há {count} problemas. O primeiro: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>CAUTION. This is not safe by good practice. {problem}</source>
      <translation>ATENÇÃO. Pelas boas práticas, não é seguro. {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The viewer shows loaded vehicles, and this plan has none.</source>
      <translation>O visualizador mostra veículos carregados, e este plano não tem nenhum.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Load plan</source>
      <translation>Plano de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Open this file in a web browser to see the load.</source>
      <translation>Abra este arquivo em um navegador para ver a carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>{count} pieces, {weight}</source>
      <translation>{count} volumes, {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Door</source>
      <translation>Porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Side</source>
      <translation>Lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Next</source>
      <translation>Avançar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>First step</source>
      <translation>Primeira etapa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The whole load</source>
      <translation>A carga inteira</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is.</source>
      <translation>Arraste para girar, pince ou role para aproximar e toque em um volume para ver o que é.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Loading step</source>
      <translation>Etapa de carregamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>How &amp;many fit?…</source>
      <translation>&amp;Quantos cabem?…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Count one carton, drum, pallet or set against every vehicle</source>
      <translation>Contar uma caixa, um tambor, um palete ou um conjunto em cada veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;New job</source>
      <translation>&amp;Novo trabalho</translation>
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
      <translation>Abrir um arquivo de pedidos ou um trabalho salvo</translation>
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
      <translation>Adicionar um arquivo de pedidos a este trabalho ou substituir suas linhas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>Importar da área de &amp;transferência…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>Salvar formulário de pedido em &amp;branco…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>&amp;Cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Set up the site…</source>
      <translation>Configurar o local…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Use this job's set-up for every new job</source>
      <translation>Usar a configuração deste trabalho em todos os novos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open a site file…</source>
      <translation>Abrir um arquivo de local…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save the site to a file…</source>
      <translation>Salvar o local em um arquivo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>R&amp;outes…</source>
      <translation>R&amp;otas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Save</source>
      <translation>&amp;Salvar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>Salvar c&amp;omo…</translation>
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
      <translation>Números e la&amp;cres…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>Salvar folhas de carga em P&amp;DF…</translation>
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
      <translation>Visualizar e imprimir as folhas de carga e as etiquetas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print what has c&amp;hanged…</source>
      <translation>Imprimir o que m&amp;udou…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Only the sheets and labels that differ from those last printed</source>
      <translation>Só as folhas e etiquetas que diferem das últimas impressas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>Sai&amp;r</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>&amp;Desfazer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>&amp;Refazer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>&amp;Buscar na tabela</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>&amp;Planejar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>Buscar o melhor plano para todo o pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>P&amp;arar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>Parar a busca e manter o melhor plano até agora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>Planejar o &amp;resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>Manter o que está bloqueado e planejar o resto ao redor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>&amp;Colocar pendentes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>Achar lugar para os volumes da doca sem mover nada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>Reparar o pla&amp;no</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>Resolver os problemas movendo o mínimo de volumes</translation>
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
      <translation>Aproximar do meio o centro de gravidade desta carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>Carregar &amp;manualmente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>Escolher &amp;veículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>&amp;Próxima aba</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>Aba &amp;anterior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>&amp;Tabelas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>Tabelas &amp;largas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>Dar às tabelas o espaço do plano, e vice-versa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>&amp;Painel lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>&amp;Guia</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>Mostrar o &amp;log</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>&amp;Sobre o LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>&amp;Veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Site</source>
      <translation>&amp;Local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>Curva de compromisso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>Fora do centro ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>Altura ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>{distance} para a frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>{distance} para a porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>{distance} para a esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>{distance} para a direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>Arranjo</translation>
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
      <translation>Livre na frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>Arranjos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ Como estava</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>centred</source>
      <translation>centralizado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>Equilibrar {load}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>Não há nada para equilibrar. Mostre primeiro um veículo carregado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>Esta mercadoria não tem pesos. Informe-os nos pedidos para equilibrar a carga.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>Este veículo está bloqueado. Desbloqueie-o para equilibrá-lo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>Resolva este problema antes de equilibrar: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>Manter a carga encostada na parede &amp;frontal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>Cada ponto é o centro de gravidade de outra forma de carregar a mesma mercadoria, dentro de todas as regras. Mais à esquerda é mais central, e mais abaixo é mais baixo. Clique em um ponto para carregá-lo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>Ficam {gap} livres junto à parede frontal. Calce ou amarre a carga para que não deslize.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>Buscando arranjos melhores…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>Nenhum arranjo melhor foi encontrado dentro das regras.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>A busca terminou. Escolha um arranjo e clique em Manter.</translation>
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
      <translation>Abrir uma tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Rate cards</source>
      <translation>Tabelas de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Reading the rate card…</source>
      <translation>Lendo a tabela de frete…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The rate card could not be read.</source>
      <translation>Não foi possível ler a tabela de frete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Paste the zones' postcodes</source>
      <translation>Colar os CEPs das zonas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table {number}</source>
      <translation>Tabela {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Give the carrier a name.</source>
      <translation>Dê um nome à transportadora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>Já existe outra linha chamada “{name}”.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The card does not say which postcodes its zones hold. Type or paste them into the table, such as LS, BD, YO1-8. A * stands for all others.</source>
      <translation>A tabela não diz quais CEPs cada zona tem. Digite-os ou cole-os na tabela, como 01-09, 20, 21. Um * vale para todos os demais.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Not in the prices: {text}</source>
      <translation>Não incluído nos preços: {text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>A consignment costs its price in the table, plus the surcharge, plus the fee.</source>
      <translation>Uma remessa custa o preço da tabela, mais a sobretaxa, mais a taxa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>This card replaces the one that {carrier} has now.</source>
      <translation>Esta tabela substitui a atual de {carrier}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>With no postcodes, these prices are not used: {zones}.</source>
      <translation>Sem CEPs, estes preços não são usados: {zones}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Customers of this job with no price: {postcodes}.</source>
      <translation>Clientes deste trabalho sem preço: {postcodes}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table of the rate card</source>
      <translation>Quadro da tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>How the card was read</source>
      <translation>Como a tabela foi lida</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>In the spreadsheet, first copy each zone's name with its postcodes.</source>
      <translation>Na planilha, copie antes o nome de cada zona com seus CEPs.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Carriers</source>
      <translation>Transportadoras</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight.</source>
      <translation>Adicione a tabela de cada transportadora como ela veio: zonas de CEP por paletes ou por peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Open a rate card…</source>
      <translation>Abrir tabela de frete…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Paste rate card</source>
      <translation>Colar tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change…</source>
      <translation>Alterar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove the carrier</source>
      <translation>Remover a transportadora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change the rate card</source>
      <translation>Alterar a tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Zones: {count}</source>
      <translation>Zonas: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>up to {count} pallets</source>
      <translation>até {count} paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Zones and prices</source>
      <translation>Zonas e preços</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{count} pallets</source>
      <translation>{count} paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>1 pallet</source>
      <translation>1 palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>Linha {row}: {problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{postcode} is in two zones. Keep it in one.</source>
      <translation>{postcode} está em duas zonas. Mantenha em uma.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Nothing moves.</source>
      <translation>Nada muda de lugar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Problems ({count})</source>
      <translation>Problemas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Replace</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Add to them</source>
      <translation>Adicionar a elas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Without the routes and stock pallets</source>
      <translation>Sem rotas nem paletes de estoque</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>All that the file says</source>
      <translation>Tudo o que o arquivo diz</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Import orders</source>
      <translation>Importar pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Cancelled lines ({count})</source>
      <translation>Linhas canceladas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>New lines ({count})</source>
      <translation>Linhas novas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Changed</source>
      <translation>Alterações</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>No difference</source>
      <translation>Sem diferenças</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>The file has the same order lines as the job.</source>
      <translation>O arquivo tem as mesmas linhas de pedido que o trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>In the plan</source>
      <translation>No plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Lines are matched by order, customer and article. Lines that keep their quantity: {count}.</source>
      <translation>As linhas são associadas por pedido, cliente e artigo. Linhas com a mesma quantidade: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Some goods find no room unless others are moved.</source>
      <translation>Parte da mercadoria só cabe se outra for movida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Leave them on the dock</source>
      <translation>Deixar na doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, the goods need more vehicles: {names}.</source>
      <translation>Sem mover mais nada, a mercadoria precisa de mais veículos: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicle</source>
      <translation>Adicionar o veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicles</source>
      <translation>Adicionar os veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, some goods must go by a carrier.</source>
      <translation>Sem mover mais nada, parte da mercadoria precisa ir por transportadora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Use the carrier</source>
      <translation>Usar a transportadora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-plan the unlocked goods</source>
      <translation>Replanejar o que não está bloqueado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods found no better way.</source>
      <translation>Replanejar o que não está bloqueado não deu nada melhor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Choose a way</source>
      <translation>Escolher uma opção</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods does better.</source>
      <translation>Replanejar o que não está bloqueado dá melhor resultado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in one vehicle.</source>
      <translation>Replanejando o que não está bloqueado, tudo cabe em um veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in {count} vehicles.</source>
      <translation>Replanejando o que não está bloqueado, tudo cabe em {count} veículos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Further changes: {count}.</source>
      <translation>Outras alterações: {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>The plan now breaks a rule.</source>
      <translation>Agora o plano viola uma regra.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Repair</source>
      <translation>Reparar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Place the difference</source>
      <translation>Colocar pendentes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Print these…</source>
      <translation>Imprimir estes…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Details…</source>
      <translation>Detalhes…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What moved</source>
      <translation>O que mudou de lugar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Papers</source>
      <translation>Papéis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What changed</source>
      <translation>O que mudou</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>Caixas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>Até ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>Mais por {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>Digite pelo menos um peso com seu preço ou cole uma tabela de frete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>Digite o peso até o qual este preço vale.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>O peso deve ser maior que o de cima.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>Solte mercadoria aqui para uma nova caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} de {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross} de no máximo {most}, taxado como {billed}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>Enviar por courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>Tipo de caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>Mercadoria na caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>Encomendas na doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>Na doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>Volumes a mover</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>Mover para</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>Sem caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>Taxada pelo tamanho, como {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>Curva da tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>Peso taxado ({unit})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>Caixa {number}: {weight} por {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>{weight} cada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>Mover mercadoria entre caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>Arraste mercadoria para outra caixa. O preço e o tipo de caixa se ajustam.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>Alterar o tipo de caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>Onde custar menos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>A new carton</source>
      <translation>Uma nova caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The dock</source>
      <translation>A doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>Caixas {first} a {last}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>Assim as caixas custam {amount} a mais: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>Assim as caixas custam {amount} a menos: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>Assim as caixas custam o mesmo: {cost}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>Editar tarifa…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>Nada vai por courier.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>Economiza {amount} ({share}): apenas encher cada caixa custa {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>Custa {amount} a mais do que apenas encher cada caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>Apenas encher cada caixa custa {simple}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>Alterar a tarifa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>Tarifa de {carton}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>Coluna da tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>Criar esta caixa para cada zona da tabela de frete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>Coluna {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>O preço de uma caixa é o da primeira linha cujo peso ela não ultrapassa. O último peso é o seu limite.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>Na planilha, copie primeiro os pesos junto com seus preços e cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>Remover linha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the front</source>
      <translation>Para a frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the left</source>
      <translation>Para a esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the right</source>
      <translation>Para a direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the back</source>
      <translation>Para trás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>The two pieces</source>
      <translation>Os dois volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their stacks</source>
      <translation>As suas pilhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their walls</source>
      <translation>As suas paredes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their order lines</source>
      <translation>As suas linhas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Turn</source>
      <translation>Girar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Tip</source>
      <translation>Tombar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Push</source>
      <translation>Empurrar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload</source>
      <translation>Descarregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>Descarregar e assentar o resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock</source>
      <translation>Bloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Send the whole customer to</source>
      <translation>Enviar todo o cliente para</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Swap</source>
      <translation>Trocar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the front</source>
      <translation>Uma parede para a frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the door</source>
      <translation>Uma parede para a porta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Move the wall</source>
      <translation>Mover a parede</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Take pallets apart</source>
      <translation>Desmontar paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>Toda a pilha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole wall</source>
      <translation>Toda a parede</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>Toda a linha de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>Todo o cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>Todos os volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>Próximo volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>Volume anterior</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Select</source>
      <translation>Selecionar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>Adicionar um veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>Alterar o tipo do veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>Bloquear o veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>Remover o veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>This vehicle is out today</source>
      <translation>Este veículo está indisponível hoje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>none left</source>
      <translation>esgotado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>Novo: {vehicle}</translation>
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
      <translation>Deslocar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Load</source>
      <translation>Carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded up to here</source>
      <translation>Carregado até aqui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>Desbloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>Mover para outro veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>Carregados: {loaded} de {wanted}. Os demais não couberam e estão na doca.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>Adicionar veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>Remover veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>Alterar tipo de veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>Bloquear veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>Desbloquear veículo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>Adicione primeiro um veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>A {x} da frente, {y} da esquerda, {z} de altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>A {x} da frente, {y} da esquerda, no estrado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>A {x} da frente, {y} da esquerda, no piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>Para {customer}, parada {stop}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>Caixas nele: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>Volume {number}: {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Nested: it sinks {depth} into the piece below</source>
      <translation>Encaixado: afunda {depth} no volume de baixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Over height by {excess}</source>
      <translation>Excesso de altura de {excess}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>Doca: volumes não carregados</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>Carregar um volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>Carregar quantos destes couberem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>Carregar tudo o que couber da doca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>Arraste volumes para cá para descarregá-los.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>Arraste para o veículo ou clique duas vezes para carregar um.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>Solte para descarregar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>Solte em uma vista, na doca ou em uma aba.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to swap with {name}.</source>
      <translation>Solte para trocar com {name}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Hold Ctrl to swap the two.</source>
      <translation>Segure Ctrl para trocar os dois.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>Cabine</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Open top</source>
      <translation>Teto aberto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>Planta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>+{count} outros</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>Ocultar os volumes acima de um nível</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>All levels</source>
      <translation>Todos os níveis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>Até {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>Nível mais baixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>A vista 3D exige OpenGL 2.1, que este computador não oferece. A planta permite fazer tudo sem ela; um driver de vídeo mais recente pode trazer a vista 3D de volta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>Nenhum veículo está carregado. Clique em Planejar, ou adicione um veículo e carregue-o manualmente.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>Doca
{count} a carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>Clique em um volume para vê-lo aqui e digitar sua posição.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} fill</source>
      <translation>{number} preencher</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} block</source>
      <translation>{number} bloquear</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} bearers</source>
      <translation>{number} dormentes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} chock</source>
      <translation>{number} calçar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can tip</source>
      <translation>{number} pode tombar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can fall</source>
      <translation>{number} pode cair</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>Vista 3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>Reproduzir o carregamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step back</source>
      <translation>Voltar uma etapa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step on</source>
      <translation>Avançar uma etapa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Loaded up to here: lock all that is in at this step</source>
      <translation>Carregado até aqui: bloqueia tudo o que está dentro nesta etapa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>Etapa {step} de {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>Mostrar toda a carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>Corte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>Fazer um corte na vista 3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>Vista lateral</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>Cor por</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>Etiquetas nos volumes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>Centro de gravidade</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Where to secure</source>
      <translation>Onde fixar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>Do canto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>Da esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>Da direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>De trás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>Da frente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>Cortar por cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>Cortar por trás</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>Cortar pela esquerda</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>Cortar pela direita</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>Seu trabalho continua aberto. Salve-o e prossiga. Os detalhes estão em {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>Algo deu errado, e a última ação pode não ter sido concluída.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>Pedidos e trabalhos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>Não foi possível abrir este arquivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>CSV files</source>
      <translation>Arquivos CSV</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>3D viewer for a browser</source>
      <translation>Visualizador 3D para o navegador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>{job} plan</source>
      <translation>Plano de {job}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>Salvar um formulário de pedido em branco</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>Salvando {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>{name} salvo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>O arquivo não foi gravado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>Este trabalho já tem linhas de pedido. O que já tem lugar no plano o mantém, se possível.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Replace them</source>
      <translation>Substituí-las</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>Estes pedidos não se encaixam neste trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} já existe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>Substituir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>New job</source>
      <translation>Novo trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>Abrindo {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} foi alterado por outra pessoa depois de ter sido aberto aqui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save under another name…</source>
      <translation>Salvar com outro nome…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>Sobrescrever as alterações</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the job</source>
      <translation>Salvar o trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>Trabalhos do LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Salvar as alterações em “{name}”?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save</source>
      <translation>Salvar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Don't save</source>
      <translation>Não salvar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} foi alterado por outra pessoa. Você está vendo a versão anterior.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Open their version</source>
      <translation>Abrir a nova versão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>O LoadPlanner não foi fechado corretamente. Seu trabalho não salvo ({time}) ainda está disponível.</translation>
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
      <translation>Recuperando seu trabalho…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>Não foi possível recuperar este trabalho.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>Algumas células das tabelas estão marcadas como erradas ou incompletas. Elas não serão salvas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save without them</source>
      <translation>Salvar sem elas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>O trabalho não foi salvo. Ele continua aberto aqui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>Não foi possível gravar a cópia automática, então salve com frequência. {why}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>How many fit?</source>
      <translation>Quantos cabem?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Loose</source>
      <translation>Solto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>On pallets</source>
      <translation>Em paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Make a job of it</source>
      <translation>Transformar em trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Each figure is a load that meets good practice. Click one to see it.</source>
      <translation>Cada número é uma carga que segue as boas práticas. Clique em um para vê-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Type the sizes. The weight may stay empty.</source>
      <translation>Digite as medidas. O peso pode ficar vazio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 set</source>
      <translation>1 conjunto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>{count} sets</source>
      <translation>{count} conjuntos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 piece</source>
      <translation>1 volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too heavy for this vehicle.</source>
      <translation>É pesado demais para este veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It does not fit on this pallet.</source>
      <translation>Não cabe neste palete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too large for this vehicle.</source>
      <translation>É grande demais para este veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Pallets: {count}, with {each} on each.</source>
      <translation>Paletes: {count}, com {each} em cada um.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}, and the weight is the limit.</source>
      <translation>Pesam {weight}, e o limite é o peso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}.</source>
      <translation>Pesam {weight}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Drum</source>
      <translation>Tambor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Add a part</source>
      <translation>Adicionar uma parte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>This way up</source>
      <translation>Este lado para cima</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Pallets may stand two high</source>
      <translation>Os paletes podem ir em duas alturas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Part {number}</source>
      <translation>Parte {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Choice</source>
      <translation>Opção</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Left behind</source>
      <translation>Não carregado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Ordered</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>More that fit</source>
      <translation>Ainda cabem</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>Usar esta frota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>Este plano comparado a frotas de um só tipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>O que mais cabe sem custo extra</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>Cada uma é a melhor encontrada em uma busca rápida.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>Cada número vale só para aquela linha, sem mover nada do que está carregado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>Repare o plano para ver o que mais cabe.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Working it out…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan</source>
      <translation>Este plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>Só {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>none</source>
      <translation>nenhum</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>Usar outra frota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Fleets</source>
      <translation>Frotas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>Ajuda do LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>Planeja contêineres, caminhões, paletes e caixas de courier. Seus pedidos nunca saem deste computador.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>Software livre sob a licença MIT. É feito com Qt (LGPL), o otimizador CBC (EPL) e numba (BSD).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>Sobre o LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>O que a coluna {column} contém</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>Unidade da coluna {column}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>Área de transferência</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>Não há texto na área de transferência. Copie as linhas de pedido com o cabeçalho e tente de novo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>Importar {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>Mostrar só linhas ignoradas e duvidosas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>Lembrar minhas correções para arquivos com este layout</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>Desfazer correções</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>Não foi possível salvar suas correções.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>Lendo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>A resolver antes de importar: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>Pronto para importar. Vale conferir: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>Pronto para importar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>Não é possível ler</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>Abrindo o cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>Não foi possível abrir o cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Item master</source>
      <translation>Cadastro de itens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>Adicionar os deste trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>Adicionar de arquivo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Export…</source>
      <translation>Exportar…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>Há uma linha incompleta. Corrija a célula marcada ou remova a linha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>Salvando o cadastro de itens…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>O cadastro de itens não foi salvo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>O cadastro de itens tem alterações não salvas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Drop them</source>
      <translation>Descartá-las</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>As medidas e regras de manuseio guardadas aqui completam os pedidos que só trazem códigos e quantidades.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add articles</source>
      <translation>Adicionar itens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>Listas de itens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>Itens: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Also import</source>
      <translation>Importar também</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>No other sheet</source>
      <translation>Nenhuma outra planilha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Routes</source>
      <translation>Rotas</translation>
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
      <translation>Tabulação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>Ponto e vírgula</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Spaces</source>
      <translation>Espaços</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Header</source>
      <translation>Cabeçalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>Medidas em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>Pesos em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>O peso é de</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>Sinal decimal</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Encoding</source>
      <translation>Codificação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>Não foi possível ler o arquivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>Suas correções anteriores para este layout foram aplicadas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>Lida como</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} de {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>Ignorada: {reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>Problemas e observações</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>E mais {count}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>Não há nada duvidoso neste arquivo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>As read</source>
      <translation>Lido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>No arquivo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>Clientes: {customers}. Tipos de veículo: {vehicles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>Adicionar um veículo. Solte volumes aqui para dar a eles um veículo próprio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>Todos os veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>Fracionado ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>Arraste um cliente ou um volume de um caminhão para o fracionado, ou do fracionado para um caminhão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>By truck</source>
      <translation>Por caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>Enviar por fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>Enviar por caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>Novo: {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Own tariff</source>
      <translation>Tarifa própria</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>Fixar em caminhão</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>Fixar em fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>Fixar em courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>Remover a fixação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Change the carrier</source>
      <translation>Trocar a transportadora</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>The columns after Price are for all of a customer's goods going that way.</source>
      <translation>As colunas depois de Preço valem se toda a carga de um cliente for por essa via.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>Fixado em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>Algumas linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/page.py" />
      <source>Pin</source>
      <translation>Fixar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>Desfazer: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>Refazer: {step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>No files yet</source>
      <translation>Ainda não há arquivos</translation>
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
      <translation>Alterar unidades</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>Métricas (cm, kg)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>Imperiais (in, lb)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Light</source>
      <translation>Clara</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Dark</source>
      <translation>Escura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>O idioma muda na próxima vez que o LoadPlanner for iniciado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>Abrir r&amp;ecente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>Abrir um exe&amp;mplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>&amp;Tempo de busca</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Units</source>
      <translation>&amp;Unidades</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>&amp;Aparência</translation>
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
      <translation>Paletes ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>Pilhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>Simulação</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>Vai em</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>Novo palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>Inicia um palete para caixas que estão na doca.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>Montar os paletes sob medida para os caminhões não economiza nenhum caminhão aqui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>Caminhões economizados ao montar os paletes sob medida para eles: {saved}. Montando antes os paletes, uma busca rápida usou {apart}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>Adiar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>Completar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>Buscando como economizar um caminhão…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>Buscando mercadoria para aproveitar a viagem…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>Resolva primeiro os problemas deste plano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>Estas quantidades completariam o último caminhão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>Não é possível economizar nenhum caminhão adiando mercadoria.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>Não foi encontrado espaço para outro palete.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>Desfazer o adiamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>Desfazer o complemento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>Refaça a carga dos caminhões e economize um ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>Adie este palete e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>Adie este volume e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>Adie estes {count} paletes e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>Adie estes {count} volumes e economize um caminhão ({saving}).</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Switch good practice on</source>
      <translation>Ativar as boas práticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Not safe</source>
      <translation>Não é seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Hard to load</source>
      <translation>Difícil de carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Cautions ({count})</source>
      <translation>Alertas ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Take note</source>
      <translation>Atenção</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>This is an aid and certifies nothing.</source>
      <translation>Isto é um auxílio e não certifica nada.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Change what is kept apart…</source>
      <translation>Alterar o que vai separado…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Nothing: all classes may travel together.</source>
      <translation>Nada: todas as classes podem viajar juntas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use this plan</source>
      <translation>Usar este plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Good practice has a price here</source>
      <translation>As boas práticas têm um preço aqui</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>A better plan was found</source>
      <translation>Foi encontrado um plano melhor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Less safe</source>
      <translation>Menos seguro</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Harder to load</source>
      <translation>Mais difícil de carregar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use the denser plan</source>
      <translation>Usar o plano mais denso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Switched off for this plan: {rules}</source>
      <translation>Desativado para este plano: {rules}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>Ótimo: nenhum plano carrega mais</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>Ótimo: nenhum plano custa menos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>Carga máxima não comprovada</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>Custo mínimo não comprovado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>A medida é feita contra um ideal que cargas reais talvez nunca atinjam. Pode não existir um plano melhor.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 caixa</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 volume por fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} volumes por fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>No máximo {gap} abaixo do ótimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>No máximo {gap} acima do ótimo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>Reparar o plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Plan afresh</source>
      <translation>Planejar de novo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>Verificando o plano…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>Todas as regras atendidas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>Buscar lugar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Fillers not loaded ({count})</source>
      <translation>Complemento não carregado ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>Não carregado ({count})</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>lengthwise in the middle</source>
      <translation>centrado no comprimento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>sideways in the middle</source>
      <translation>centrado na largura</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The heaviest two metres of floor.</source>
      <translation>Os dois metros de piso mais carregados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>Este veículo custa {price}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Weight, road limit</source>
      <translation>Peso, limite rodoviário</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Floor</source>
      <translation>Piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Heaviest on the way to stop {stop}: {axles}.</source>
      <translation>Máximo a caminho da parada {stop}: {axles}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The limits are less a margin of {share}.</source>
      <translation>Dos limites é descontada uma margem de {share}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Typical axles: this job has none.</source>
      <translation>Eixos típicos: este trabalho não informa nenhum.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Best with the tandems {distance} behind the kingpin.</source>
      <translation>Melhor com o tandem a {distance} do pino-rei.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Set routes…</source>
      <translation>Definir rotas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>Carregado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>Custo com preços de exemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>Não pode ser carregado assim</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>Nem todo o pedido é enviado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not safe by good practice</source>
      <translation>Não é seguro pelas boas práticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>A enviar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>Linhas de pedido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>Escolher veículos…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Plan</source>
      <translation>Planejar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>Ou carregar manualmente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>Nenhum escolhido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>Planejar sem movê-los</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>Começar do zero</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>Há volumes ou veículos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>Planejar o resto</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>Este plano viola uma regra, então deve ser reparado primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Send the customer</source>
      <translation>Enviar o cliente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Vehicle out today</source>
      <translation>Veículo indisponível hoje</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>Carregar manualmente</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Nothing was changed.</source>
      <translation>Nada foi alterado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>A busca não encontrou um plano melhor, por isso este é mantido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>O planejamento terminou.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>Algumas células estão marcadas como erradas ou incompletas. Corrija-as ou remova suas linhas primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>Ainda não há nada para planejar. Abra um arquivo de pedidos, ou digite ou cole linhas de pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>Planejar com estes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan without vehicles</source>
      <translation>Planejar sem veículos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>Planejamento interrompido. O último plano foi mantido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>Não foi possível criar um plano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch good practice off</source>
      <translation>Desativar as boas práticas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is partly off</source>
      <translation>Boas práticas parcialmente desativadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is off</source>
      <translation>Boas práticas desativadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is on</source>
      <translation>Boas práticas ativadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch off</source>
      <translation>Desativar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch on</source>
      <translation>Ativar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of pallets on the floor</source>
      <translation>Atrito dos paletes no piso</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of all else</source>
      <translation>Atrito do restante</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's pretension (STF)</source>
      <translation>Pré-tensão de uma cinta (STF)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's lashing capacity (LC)</source>
      <translation>Capacidade de amarração de uma cinta (LC)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Assumptions for securing</source>
      <translation>Premissas da amarração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Transport</source>
      <translation>Transporte</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label.</source>
      <translation>Atrito típico: palete de madeira em compensado 0,45, palete plástico 0,2, papelão sobre papelão 0,5, manta de borracha 0,6, piso sujo ou com gelo 0,2. STF e LC estão na etiqueta da cinta.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>Imprimir folhas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>Salvar PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Numbers and seals…</source>
      <translation>Números e lacres…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>Salvo como {path}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>Enviado para a impressora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>Ir para</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>Preparando as páginas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>O plano viola uma regra. As páginas afetadas trazem um aviso.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Good practice objects to this plan. The pages concerned say why.</source>
      <translation>Este plano contraria as boas práticas. As páginas afetadas dizem por quê.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>No printer is installed on this computer.</source>
      <translation>Não há impressora instalada neste computador.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>Interrompido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>Vistas e lista de mercadorias</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>Etapas de carregamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Securing</source>
      <translation>Amarração</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Driver's manifest</source>
      <translation>Manifesto do motorista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Packing list and VGM</source>
      <translation>Romaneio e VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>Paletes, caixas e fracionado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For everyone</source>
      <translation>Para todos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the loader</source>
      <translation>Para quem carrega</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the picker</source>
      <translation>Para o separador</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the driver</source>
      <translation>Para o motorista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the office</source>
      <translation>Para o escritório</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Only what has changed</source>
      <translation>Só o que mudou</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>Todo o plano</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Assumptions…</source>
      <translation>Premissas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Letter</source>
      <translation>Carta</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>No labels</source>
      <translation>Sem etiquetas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>Paletes e caixas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Every piece</source>
      <translation>Cada volume</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Prices</source>
      <translation>Preços</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Colour</source>
      <translation>Cor</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>What to print</source>
      <translation>O que imprimir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>On every page</source>
      <translation>Em cada página</translation>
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
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>Escolher um logotipo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pictures</source>
      <translation>Imagens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>Numbers and seals</source>
      <translation>Números e lacres</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>about {weight}</source>
      <translation>cerca de {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>Salvar as folhas de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>PDF files</source>
      <translation>Arquivos PDF</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Printing…</source>
      <translation>Imprimindo…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>Salvando o PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>Ajustando o planejador a este computador. Pode continuar trabalhando.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>Ajustando o planejador a este computador. O primeiro plano demora mais.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Planning…</source>
      <translation>Planejando…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>A primeira busca neste computador demora mais. Parar mantém este plano.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>Buscando um plano melhor. Parar mantém este.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Change routes</source>
      <translation>Alterar rotas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>The routes could not be remembered.</source>
      <translation>Não foi possível guardar as rotas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>No route</source>
      <translation>Sem rota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>New route</source>
      <translation>Nova rota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Name of the route</source>
      <translation>Nome da rota</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Remember for later orders that name no routes</source>
      <translation>Guardar para pedidos futuros sem rotas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Route {number}</source>
      <translation>Rota {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Customers: {count}</source>
      <translation>Clientes: {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Drag customers here</source>
      <translation>Arraste clientes para cá</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>A customer on no route shares a vehicle with nobody.</source>
      <translation>Um cliente sem rota não divide veículo com ninguém.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Give each route a name of its own.</source>
      <translation>Dê a cada rota um nome próprio.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Only customers on the same route share a vehicle. Drag them onto a route and into the order of delivery, the first stop on top. Alt and an arrow key do the same.</source>
      <translation>Só clientes da mesma rota dividem um veículo. Arraste-os para uma rota e para a ordem de entrega, com a primeira parada no topo. Alt e uma seta fazem o mesmo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Change what is kept apart</source>
      <translation>Alterar o que vai separado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Another class</source>
      <translation>Outra classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Add</source>
      <translation>Adicionar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Untick all</source>
      <translation>Desmarcar tudo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Tick as in:</source>
      <translation>Marcar conforme:</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Two classes with a tick between them never share a vehicle, a pallet or a carton.</source>
      <translation>Duas classes com uma marca entre elas nunca dividem veículo, palete ou caixa.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.</source>
      <translation>Nenhuma linha tem classe ainda. Informe uma na coluna Classes, como 6.1 ou food.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>“{one}” and “{other}”</source>
      <translation>“{one}” e “{other}”</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Shipping from the same place every day? Set up your vehicles, carriers and articles once.</source>
      <translation>Despacha todo dia do mesmo lugar? Configure uma só vez seus veículos, transportadoras e itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>No, thanks</source>
      <translation>Não, obrigado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site could not be opened.</source>
      <translation>Não foi possível abrir o local.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. Every new job starts with it.</source>
      <translation>O local foi salvo. Todo trabalho novo começa com ele.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site was not saved.</source>
      <translation>O local não foi salvo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is not set up yet.</source>
      <translation>O local ainda não foi configurado.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Save the site</source>
      <translation>Salvar o local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site</source>
      <translation>Local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site files</source>
      <translation>Arquivos de local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Open a site</source>
      <translation>Abrir um local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use this site</source>
      <translation>Usar este local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Saving the site…</source>
      <translation>Salvando o local…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use it in this job too</source>
      <translation>Usar também neste trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. The open job still has its own set-up.</source>
      <translation>O local foi salvo. O trabalho aberto ainda tem sua própria configuração.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site</source>
      <translation>Usar o local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>This job's equipment or rules differ from those that new jobs start with.</source>
      <translation>Os equipamentos ou as regras deste trabalho diferem dos que os trabalhos novos recebem.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use them for every new job</source>
      <translation>Usar em todo trabalho novo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site in {name} for every new job?

Vehicles: {vehicles}
Carriers: {carriers}
Articles: {articles}

It takes the place of your own site. Its articles join your item master.</source>
      <translation>Usar o local de {name} em todo trabalho novo?

Veículos: {vehicles}
Transportadoras: {carriers}
Itens: {articles}

Ele substitui o seu local. Os itens entram no seu cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which vehicles do you send?</source>
      <translation>Quais veículos você usa?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Start from the nearest type, then type your price for a trip and how many you have. A hired vehicle has no number: the plan books as many as it needs.</source>
      <translation>Parta do tipo mais parecido e digite seu preço por viagem e quantos você tem. Um veículo contratado não tem número: o plano reserva quantos precisar.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which carriers take your part loads?</source>
      <translation>Quais transportadoras levam sua carga fracionada?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Each consignment goes with the cheapest, wherever that beats a truck.</source>
      <translation>Cada remessa vai com a mais barata, sempre que isso sair melhor que um caminhão.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Articles</source>
      <translation>Itens</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Do your orders give article numbers only?</source>
      <translation>Seus pedidos trazem só códigos de item?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Then open the list that has their sizes, weights and pallet types. It is kept as the item master.</source>
      <translation>Então abra a lista com as medidas, os pesos e os tipos de palete. Ela é guardada como cadastro de itens.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which pallets do you build?</source>
      <translation>Quais paletes você monta?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Check how high and how heavy a built pallet may be.</source>
      <translation>Confira a altura e o peso que um palete montado pode ter.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Rules</source>
      <translation>Regras</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Does your site have rules of its own?</source>
      <translation>Seu local tem regras próprias?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Good practice is already switched on. Most sites change nothing here.</source>
      <translation>As boas práticas já estão ligadas. A maioria dos locais não muda nada aqui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Set up the site</source>
      <translation>Configurar o local</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Done</source>
      <translation>Concluir</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>The site has changes that are not saved.</source>
      <translation>O local tem alterações não salvas.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Every new job starts with this. You can change it later in the Site menu.</source>
      <translation>Todo trabalho novo começa assim. Você pode mudar depois no menu Local.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add from the list</source>
      <translation>Adicionar da lista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a hired vehicle</source>
      <translation>Adicionar veículo contratado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add an own vehicle</source>
      <translation>Adicionar veículo próprio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>{vehicle} hired</source>
      <translation>{vehicle} contratado</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a pallet</source>
      <translation>Adicionar palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Different articles for one customer may share a pallet</source>
      <translation>Itens diferentes de um cliente podem dividir um palete</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Open a list of articles…</source>
      <translation>Abrir uma lista de itens…</translation>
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
      <translation>Classe</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>Esta célula contém uma lista. Clique duas vezes para preenchê-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>Ainda falta na linha {number}: {names}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>“{text}” não é nenhum destes: {choices}.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>Quais veículos você pode contratar?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>Quais paletes você usa?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>Quais caixas você usa?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>Quais clientes estão neste trabalho?</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>Escolher da lista</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>Esquecer o meu</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>Retira a linha destacada do que fica guardado entre trabalhos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>O que é digitado nas tabelas fica guardado e é oferecido aqui para trabalhos futuros.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>Marque todos os que poderia usar; o plano escolhe a combinação mais barata. Os predefinidos têm medidas típicas e preços de exemplo, que podem ser alterados em Equipamentos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>your own</source>
      <translation>próprio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>preset</source>
      <translation>predefinido</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{count} available</source>
      <translation>{count} disponíveis</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price} (exemplo)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>por {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>Para a rota deste cliente. Vazio significa o preço do próprio veículo.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>Preço de {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Change {field}</source>
      <translation>Alterar {field}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Import from the clipboard reads any layout by its headings.</source>
      <translation>Importar da área de transferência lê qualquer disposição pelos cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>The clipboard has more columns than fit here. The last ones are left out.</source>
      <translation>A área de transferência tem mais colunas do que cabem aqui. As últimas ficam de fora.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>Limpar células</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Your kept tariffs and routes were filled in for: {names}</source>
      <translation>Suas tarifas e rotas guardadas foram aplicadas para: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Changed for this job only, and not in the site: {names}</source>
      <translation>Alterado só neste trabalho, não no local: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>Guardado para outros trabalhos: {names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>Digite ou cole uma entrada por linha. Limpe uma linha para removê-la.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>Remover linhas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>Com lugar: {placed} de {ordered} pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>Equipamentos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Drag the customers into routes</source>
      <translation>Arrastar os clientes para rotas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Routes…</source>
      <translation>Rotas…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>Escolher entre os próprios e os predefinidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>A linha de pedido {line} ainda usa {name}. Altere-a primeiro.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>Falta um valor aqui.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>Um trabalho aceita no máximo {most} volumes. Divida o pedido.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>Mostrar todos os campos da linha atual</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>Remover as linhas selecionadas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Add a row</source>
      <translation>Adicionar uma linha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show more columns</source>
      <translation>Mostrar mais colunas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>Guardar para outros trabalhos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>Digite na linha vazia ou cole linhas de uma planilha.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Turning and stacking</source>
      <translation>Giro e empilhamento</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Shipping</source>
      <translation>Envio</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>From the order file</source>
      <translation>Do arquivo de pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Doors and room</source>
      <translation>Portas e espaço</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: safety</source>
      <translation>Boas práticas: segurança</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Axles</source>
      <translation>Eixos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Job</source>
      <translation>Trabalho</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: ease of loading</source>
      <translation>Boas práticas: facilidade de carga</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Loads</source>
      <translation>Cargas</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>A tarefa em segundo plano encontrou um erro. Os detalhes estão no log, em Ajuda.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Open orders</source>
      <translation>Abrir pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>Colar de uma planilha</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Type them in</source>
      <translation>Digitá-los</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Or try an example</source>
      <translation>Ou experimente um exemplo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>Solte aqui um arquivo de pedidos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Um romaneio em Excel ou CSV, ou um trabalho salvo. Depois clique em Planejar e em Imprimir.</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Recent</source>
      <translation>Recentes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>Eletrodomésticos em contêiner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>Pedidos de loja por courier</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/depot-day.loadplan" />
      <source>A depot's day: routes, mixed pallets and two carriers</source>
      <translation>Um dia no depósito: rotas, paletes mistos e duas transportadoras</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>Um dia misto: encomendas, caixas e paletes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>Caixas em paletes, paletes em caminhões</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>Três paradas, com limites por eixo</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>Carga completa ou fracionado: sete clientes</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>Contêiner de 20 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>Contêiner de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>Contêiner high cube de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>Contêiner high cube de 45 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>Carreta sider de 13,6 m, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>Megatrailer, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>Carreta baú de 53 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>Caminhão baú de 7,5 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>Caminhão baú de 12 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>Caminhão baú de 18 t, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft reefer container, to the load line, typical values</source>
      <translation>Contêiner refrigerado de 20 pés, até a linha de carga, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube reefer container, to the load line, typical values</source>
      <translation>Contêiner refrigerado high cube de 40 pés, até a linha de carga, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft open-top container, typical values</source>
      <translation>Contêiner open top de 20 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft open-top container, typical values</source>
      <translation>Contêiner open top de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft flat-rack container, typical values</source>
      <translation>Contêiner flat rack de 20 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft flat-rack container, typical values</source>
      <translation>Contêiner flat rack de 40 pés, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C745 on a three-axle truck, typical values</source>
      <translation>Caixa móvel C745 em caminhão de três eixos, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C782 on a three-axle truck, typical values</source>
      <translation>Caixa móvel C782 em caminhão de três eixos, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, medium, typical values</source>
      <translation>Furgão médio, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, long, typical values</source>
      <translation>Furgão longo, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>3.5 t box van with a tail lift, typical values</source>
      <translation>Baú de 3,5 t com plataforma elevatória, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>Palete europeu, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>Palete industrial, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>Meio palete, valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>Palete de 48 × 40 pol., valores típicos</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>Palete australiano, valores típicos</translation>
    </message>
  </context>
</TS>
