<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>LoadPlanner</name>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>lines open at the door: {count}</source>
      <translation>车门处同时开装的订单行：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces out of reach: {count}</source>
      <translation>够不到的货物：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces with no room under the door header: {count}</source>
      <translation>门楣下没有抬升空间的货物：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>heavy pieces on light ones: {count}</source>
      <translation>重货压轻货：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pieces that may be crushed: {count}</source>
      <translation>可能被压坏的货物：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>pallets off centre: {count}</source>
      <translation>重心偏移的托盘：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Less safe ({what}).</source>
      <translation>安全性较低（{what}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Harder to load ({what}).</source>
      <translation>较难装载（{what}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Nothing left behind</source>
      <translation>全部装完</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{volume} more loaded</source>
      <translation>多装 {volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>{count} vehicles fewer, saving {money}</source>
      <translation>少用 {count} 辆车，节省 {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>One vehicle fewer, saving {money}</source>
      <translation>少用一辆车，节省 {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/advice/denser.py" />
      <source>Saving {money}</source>
      <translation>节省 {money}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>{file}: is too large for this computer's memory. Split the job.</source>
      <translation>{file}：文件过大，本机内存不足。请拆分任务。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>The background work ended unexpectedly. The computer may be short of memory.</source>
      <translation>后台工作意外结束。本机可能内存不足。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/__init__.py" />
      <source>Something went wrong ({cause}). The details are in {log}</source>
      <translation>出现错误（{cause}）。详情见 {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: names no vehicle. Add one, such as --vehicle 40HC.</source>
      <translation>{file}：未指定车辆。请添加，例如 --vehicle 40HC。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Good practice has a price here. {gain}, with --practice off.</source>
      <translation>良好做法在此有代价。使用 --practice off：{gain}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>A longer search may find a better plan.</source>
      <translation>更长的搜索可能找到更好的方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule of its job, but good practice objects.</source>
      <translation>方案未违反本任务的规则，但不符合良好做法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>The plan breaks no rule.</source>
      <translation>方案未违反任何规则。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, safety: {text}</source>
      <translation>注意（安全）：{text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Caution, ease of loading: {text}</source>
      <translation>注意（装载便利性）：{text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>Note: {text}</source>
      <translation>提示：{text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: give a name that ends in .pdf, .html, .xlsx or .csv.</source>
      <translation>{file}：文件名须以 .pdf、.html、.xlsx 或 .csv 结尾。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: holds no plan. Make one with "loadplanner plan".</source>
      <translation>{file}：不含方案。请用“loadplanner plan”生成。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: its folder does not exist. Create it, or choose another.</source>
      <translation>{file}：所在文件夹不存在。请创建或另选文件夹。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/commands.py" />
      <source>{file}: is the order file itself. Give --out another name.</source>
      <translation>{file}：这是订单文件本身。请为 --out 另取名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>Give {option} once for each --size, in the same order.</source>
      <translation>请按相同顺序为每个 --size 各给出一次 {option}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>A set is counted loose. Leave out --pallet.</source>
      <translation>成套货物按散装计算。请去掉 --pallet。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>“{text}” cannot be read. Write it with its unit, as in {example}.</source>
      <translation>无法读取“{text}”。请带上单位，例如 {example}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/fit.py" />
      <source>There is no pallet "{name}". Choose from {names}.</source>
      <translation>没有托盘“{name}”。请从 {names} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>The corrections remembered for this layout are used. --fresh leaves them out.</source>
      <translation>已采用为此版式记住的更正。加 --fresh 可不采用。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Warning: {message}</source>
      <translation>警告：{message}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--separator takes one character, "tab" or "space".</source>
      <translation>--separator 只接受一个字符、“tab”或“space”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: write QUESTION=ANSWER, as the question's message shows it.</source>
      <translation>--answer {flag}：请按问题提示写成 问题=回答。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>This file raises no question "{name}", so its answer is not used.</source>
      <translation>此文件没有问题“{name}”，该回答未被使用。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--answer {flag}: choose from {list}.</source>
      <translation>--answer {flag}：请从 {list} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: write COLUMN=MEANING, with one of: {list}.</source>
      <translation>--column {flag}：请写成 COLUMN=MEANING，含义可选：{list}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: "{unit}" is not a unit for that column.</source>
      <translation>--column {flag}：“{unit}”不是该列可用的单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>--column {flag}: the table has no column "{name}". Give its letter.</source>
      <translation>--column {flag}：表格中没有“{name}”列。请给出列字母。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Sheet "{name}"</source>
      <translation>工作表“{name}”</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>kept as text</source>
      <translation>作为文本保留</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Row {row} is skipped: {reason}</source>
      <translation>已跳过第 {row} 行：{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>More rows skipped: {count}</source>
      <translation>另跳过行数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>Lines: {count}</source>
      <translation>行数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/orders.py" />
      <source>{name}: {own} (the file says {stated})</source>
      <translation>{name}：{own}（文件所列为 {stated}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Vehicles: {list}</source>
      <translation>车辆：{list}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pallets built: {count}</source>
      <translation>已码托盘：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Courier cartons: {count}</source>
      <translation>快递纸箱：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Pieces by LTL: {count}</source>
      <translation>零担件数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Consignments with {carrier}: {count}</source>
      <translation>{carrier} 承运票数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>The presets' prices are examples.</source>
      <translation>预设价格仅为示例。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Left: {count} × {goods}: {reason}</source>
      <translation>未装：{count} × {goods}：{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>More lines left: {count}</source>
      <translation>其他未装行数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}, optimal</source>
      <translation>已装：{volume}，最优</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Loaded: {volume}</source>
      <translation>已装：{volume}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}, optimal</source>
      <translation>费用：{cost}，最优</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}; no plan costs less than {bound}</source>
      <translation>费用：{cost}；任何方案都不低于 {bound}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/reports.py" />
      <source>Cost: {cost}</source>
      <translation>费用：{cost}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/cli/sheets.py" />
      <source>{flag}: give a number from {least} to {most}.</source>
      <translation>{flag}：请输入 {least} 至 {most} 之间的数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>This spot is behind goods that are loaded already.</source>
      <translation>此位置在已装货物的后面。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/access.py" />
      <source>With this here, no loading order keeps every piece within reach.</source>
      <translation>放在这里后，没有任何装载顺序能让每件货物都够得着。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>LTL</source>
      <translation>零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the courier</source>
      <translation>快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>the dock</source>
      <translation>月台</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: new, to {target}.</source>
      <translation>{goods}：新增，放到{target}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: gone from {source}.</source>
      <translation>{goods}：已从{source}移除。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{goods}: from {source} to {target}.</source>
      <translation>{goods}：从{source}移到{target}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>No customer</source>
      <translation>无客户</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{count} pieces for {customers}</source>
      <translation>{customers}的 {count} 件货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is added, {fill} full.</source>
      <translation>增加 {vehicle}，装载率 {fill}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} no longer goes.</source>
      <translation>{vehicle} 不再发车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} is restacked.</source>
      <translation>托盘 {name} 重新码放。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>Pallet {name} goes from {before} boxes to {count}.</source>
      <translation>托盘 {name} 由 {before} 箱变为 {count} 箱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>{vehicle} is rearranged (pieces moved: {count}).</source>
      <translation>{vehicle} 重新摆放（移动 {count} 件）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>The cost is the same.</source>
      <translation>费用不变。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} more.</source>
      <translation>费用增加 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>It costs {amount} less.</source>
      <translation>费用减少 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>and {count} more</source>
      <translation>另有 {count} 项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/account.py" />
      <source>a pallet</source>
      <translation>托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>The order</source>
      <translation>此订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>its carrier was removed</source>
      <translation>其承运商已被删除</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/carriers.py" />
      <source>{customer} has no LTL rate. Enter one under Customers.</source>
      <translation>{customer}没有零担费率。请在“客户”中输入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>A pallet cannot go in a carton.</source>
      <translation>托盘不能装入纸箱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>No carton is priced for this customer's zone.</source>
      <translation>没有纸箱设有该客户分区的运价。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/cartons.py" />
      <source>{carton} cannot take this. {reason}</source>
      <translation>{carton} 无法装入此货物。{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/dock.py" />
      <source>taken out by hand</source>
      <translation>已手动取出</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>not planned yet</source>
      <translation>尚未配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle was removed</source>
      <translation>所在车辆已移除</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/fleet.py" />
      <source>its vehicle is out today</source>
      <translation>所在车辆今天停运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>Select a piece first.</source>
      <translation>请先选择一件货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>The selection is locked. Unlock it to move it.</source>
      <translation>所选货物已锁定。请解锁后再移动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>This vehicle is locked. Unlock it to change its load.</source>
      <translation>此车已锁定。请解锁后再更改装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} must keep its length along the vehicle.</source>
      <translation>{name} 的长边必须沿车长方向。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/hand.py" />
      <source>{name} may not stand on another side.</source>
      <translation>{name} 不可换面放置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{vehicle} has room for {found} of {wanted} under the rules. Pin the goods to a truck and plan again.</source>
      <translation>按照规则，{vehicle} 只能装下 {wanted} 件中的 {found} 件。请将货物指定为整车后重新配载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>pinned; plan again to ship it</source>
      <translation>已指定运输方式；重新配载即可发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} is pinned to another way of shipping. Remove the pin first.</source>
      <translation>{name} 已指定其他运输方式。请先取消指定。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/ltl.py" />
      <source>{name} must be built onto a pallet first. Plan again.</source>
      <translation>{name} 必须先码托。请重新配载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/moves.py" />
      <source>There is no room to move further that way.</source>
      <translation>该方向已没有移动空间。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>Row {row}</source>
      <translation>第 {row} 行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{new} pieces, and {old} before</source>
      <translation>{new} 件，原为 {old} 件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/order_lines.py" />
      <source>{customer}: stop {new}, and {old} before</source>
      <translation>{customer}：第 {new} 站，原为第 {old} 站</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>{item} would overhang pallet {pallet}.</source>
      <translation>{item} 会超出托盘 {pallet} 的边缘。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/pallets.py" />
      <source>built by hand</source>
      <translation>手动码托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reconcile.py" />
      <source>changed after planning</source>
      <translation>配载后有更改</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reloading.py" />
      <source>taken out by the repair</source>
      <translation>修复时取出</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the sheets of {names}</source>
      <translation>{names} 的装载单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the labels of {names}</source>
      <translation>{names} 的标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the LTL list</source>
      <translation>零担清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>the carton slips</source>
      <translation>纸箱装箱单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Print again: {papers}.</source>
      <translation>需重新打印：{papers}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Nothing needs printing again.</source>
      <translation>无需重新打印。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/reprints.py" />
      <source>Throw away the papers of {names}.</source>
      <translation>请作废 {names} 的单据。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/restacking.py" />
      <source>makes up a whole stock pallet</source>
      <translation>可凑成一个整托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>These goods are all in {vehicle} already.</source>
      <translation>这些货物已全部在 {vehicle} 中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>No way was found to fit these goods into {vehicle} under the rules.</source>
      <translation>未找到按规则将这些货物装入 {vehicle} 的办法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>That would break a rule. {problem}</source>
      <translation>这样会违反规则。{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>Some of these goods are locked in {vehicle}.</source>
      <translation>其中部分货物已锁定在 {vehicle} 中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/revising.py" />
      <source>no room in the planned vehicles</source>
      <translation>已计划的车辆中没有空间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>There is no further wall that way.</source>
      <translation>该方向没有其他货墙。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select two pieces first: hold Ctrl and click the second.</source>
      <translation>请先选择两件货物：按住 Ctrl 点击第二件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>No way was found to stow these two lines the other way round.</source>
      <translation>未找到将这两个订单行对调装载的办法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>Select a piece in each of the two first: hold Ctrl and click the second.</source>
      <translation>请先在两处各选一件货物：按住 Ctrl 点击第二件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>That would move locked pieces. Unlock them first.</source>
      <translation>这会移动已锁定的货物。请先解锁。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>found no room after the swap</source>
      <translation>交换后没有空间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/swapping.py" />
      <source>One of these walls stands on the other, so they cannot change places.</source>
      <translation>其中一道货墙压在另一道上，无法交换位置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>its pallet was taken apart</source>
      <translation>所在托盘已拆开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>found no room in the other vehicle</source>
      <translation>在另一辆车中找不到空位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>No spot in this vehicle keeps to the rules. Drag the piece in to see why.</source>
      <translation>此车内没有符合规则的位置。把货物拖入可查看原因。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/editing/transfer.py" />
      <source>{name} has no sizes, so it can only go by courier or LTL.</source>
      <translation>{name} 没有尺寸，只能发快递或零担。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved ({reason}). Nothing was overwritten. Check the folder, free some space, or close the program that has it open.</source>
      <translation>无法保存 {file}（{reason}）。未覆盖任何内容。请检查文件夹、释放空间，或关闭正在使用它的程序。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} cannot be saved, as it is not an ordinary file. Choose another name.</source>
      <translation>{file} 不是普通文件，无法保存。请另选名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/atomic.py" />
      <source>{file} is read-only. Save under another name.</source>
      <translation>{file} 为只读文件。请另存为其他名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/postcodes.py" />
      <source>{cell} is not the start of a postcode. Write them as LS, YO1-8 or 20-24, or * for all others.</source>
      <translation>{cell} 不是邮编的开头。请写成 LS、YO1-8 或 20-24，其余全部用 * 表示。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights say where each band starts. Give each price the weight up to which it holds.</source>
      <translation>这些重量是各档的起点。请为每个价格给出其适用的重量上限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>These are prices per weight, and a carrier's card needs the price of a whole consignment. Enter them as a customer's LTL tariff, under Customers.</source>
      <translation>这些是按重量计的单价，而承运商报价表需要整票价格。请在“客户”中将其填为零担费率。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The price is missing. Fill it in.</source>
      <translation>缺少价格。请填写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} has no upper limit, and is left out.</source>
      <translation>{cell} 没有上限，已略去。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The weights name no unit, and are read in {unit}.</source>
      <translation>重量未注明单位，按 {unit} 读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is not a number of pallets. Correct it.</source>
      <translation>{cell} 不是托盘数。请更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>The prices are read as per pallet, and multiplied by the number of pallets.</source>
      <translation>价格按每托读取，并乘以托盘数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is taken to hold for up to {count} pallets.</source>
      <translation>{cell} 按最多适用于 {count} 托处理。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/prices.py" />
      <source>{cell} is no more than the step before it. Sort the steps.</source>
      <translation>{cell} 不大于前一档。请将各档排序。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>clipboard</source>
      <translation>剪贴板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: no rate card was found. It needs headings such as "1 pallet" and "2 pallets", or "Weight up to (kg)", with a row or column of prices for each zone.</source>
      <translation>{file}：未找到报价表。需要“1 托”“2 托”或“重量 (kg)”之类的标题，且每个分区有一行或一列价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>No postcodes were found for these zones. Copy each zone's name with its postcodes.</source>
      <translation>未找到这些分区的邮编。请将各分区的名称连同邮编一起复制。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/reading.py" />
      <source>{file}: is too large for a rate card. Copy the prices alone.</source>
      <translation>{file}：作为报价表过大。请只复制价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>{cell} is read as: {meaning}</source>
      <translation>{cell} 读作：{meaning}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a surcharge of {share}</source>
      <translation>附加费 {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {weight} a pallet</source>
      <translation>每托最重 {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>at most {height} high</source>
      <translation>最高 {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>no price under {price}</source>
      <translation>最低收费 {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/small_print.py" />
      <source>a fee of {price} on every consignment</source>
      <translation>每票手续费 {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/spots.py" />
      <source>{file}, cell {cell}</source>
      <translation>{file}，单元格 {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>It is not clear which numbers are the zones. Write "Zone" before each of them.</source>
      <translation>无法确定哪些数字是分区。请在每个分区前写上“分区”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This price has no weight or number of pallets. Fill that in.</source>
      <translation>此价格没有对应的重量或托盘数。请填写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/carrier_cards/tables.py" />
      <source>This zone already has a price for that step. Keep one of the two.</source>
      <translation>此分区在该档已有价格。请只保留一个。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The formula {cell} has no stored value. Open the file in a spreadsheet program and save it again.</source>
      <translation>公式 {cell} 没有已存储的值。请用电子表格程序打开文件并重新保存。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/cell.py" />
      <source>The cell holds the error {cell}. Correct its formula or type the value.</source>
      <translation>单元格含有错误 {cell}。请更正公式或直接输入数值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is a date or time. Format the column as numbers and type the value again.</source>
      <translation>{cell} 是日期或时间。请将该列设为数字格式后重新输入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} is not a number. Type one number, with or without its unit.</source>
      <translation>{cell} 不是数字。请输入一个数字，可带或不带单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/numbers.py" />
      <source>{cell} may mean {small} or {large}. Say which mark is the decimal one, or write it another way.</source>
      <translation>{cell} 可能是 {small}，也可能是 {large}。请指明小数点符号，或换一种写法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is neither yes nor no. Type one of the two.</source>
      <translation>{cell} 既不是“是”也不是“否”。请输入其中之一。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not three sizes. Write them as 60 × 40 × 30.</source>
      <translation>{cell} 不是三个尺寸。请写成 60 × 40 × 30。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a diameter and a height. Write them as Ø58 × 88.</source>
      <translation>{cell} 不是直径和高度。请写成 Ø58 × 88。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not a whole number. Correct it.</source>
      <translation>{cell} 不是整数。请更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} has a unit that does not belong here. Correct it.</source>
      <translation>{cell} 的单位不适用于此处。请更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/cells/values.py" />
      <source>{cell} is not known here. Choose from {list}.</source>
      <translation>此处无法识别 {cell}。请从 {list} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a number, written without quotes.</source>
      <translation>{value} 必须是数字，且不加引号。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a whole number.</source>
      <translation>{value} 必须是整数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be one of {options}.</source>
      <translation>{value} 必须是 {options} 之一。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be text in quotes.</source>
      <translation>{value} 必须是加引号的文本。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be true or false.</source>
      <translation>{value} 必须是 true 或 false。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a pair, in square brackets.</source>
      <translation>{value} 必须是用方括号括起的一对值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list of {count} numbers.</source>
      <translation>{value} 必须是含 {count} 个数字的列表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be a list, in square brackets.</source>
      <translation>{value} 必须是用方括号括起的列表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>{value} must be an entry, in curly brackets.</source>
      <translation>{value} 必须是用花括号括起的条目。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This is nested more than {most} levels deep.</source>
      <translation>此处嵌套超过 {most} 层。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is not known. Write "{key}" if that is meant.</source>
      <translation>无法识别此键。如果指的是“{key}”，请照此书写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Is it spelt "{key}" here?</source>
      <translation>缺少此键。是否在此写成了“{key}”？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This key is missing. Add it.</source>
      <translation>缺少此键。请添加。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/decoding.py" />
      <source>This</source>
      <translation>此项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} cannot be opened ({reason}). Check the name and the folder.</source>
      <translation>无法打开 {file}（{reason}）。请检查名称和文件夹。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is over the {limit} MB limit for a job file. Split the job.</source>
      <translation>{file} 超过任务文件 {limit} MB 的上限。请拆分任务。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}, line {line}: this is not UTF-8 text. Save the job file as UTF-8.</source>
      <translation>{file}，第 {line} 行：不是 UTF-8 文本。请将任务文件保存为 UTF-8。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} names no units. Add {example}, or your own.</source>
      <translation>{file} 未指定单位。请添加 {example} 或您自己的单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} gives weights but no unit. Add "weight": "kg", or your own, to "units".</source>
      <translation>{file} 有重量但没有单位。请在 "units" 中添加 "weight": "kg" 或您自己的单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} is not a LoadPlanner job file, which has "format": "loadplanner".</source>
      <translation>{file} 不是 LoadPlanner 任务文件，任务文件应含有 "format": "loadplanner"。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} has no usable version. Write "version": {version}.</source>
      <translation>{file} 没有可用的版本号。请写入 "version": {version}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file} was saved by a newer LoadPlanner, in format version {version}; this one reads up to version {known}. Update LoadPlanner to open it.</source>
      <translation>{file} 由较新的 LoadPlanner 保存，格式版本为 {version}；本程序最高可读取版本 {known}。请更新 LoadPlanner 后再打开。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/jobfile.py" />
      <source>{file}: and at least {more} more.</source>
      <translation>{file}：另有至少 {more} 项。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}: {value} is not a number. Replace it with the real value.</source>
      <translation>{file}，第 {line} 行：{value} 不是数字。请替换为实际数值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}: the key "{key}" stands twice in one entry. Keep the right one.</source>
      <translation>{file}：键“{key}”在同一条目中出现两次。请保留正确的一个。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is empty.</source>
      <translation>{file} 是空文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} holds more than {most} values. Split the job.</source>
      <translation>{file} 含有超过 {most} 个值。请拆分任务。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file}, line {line}, column {column}: {fault}. The file is cut off or is not a job file.</source>
      <translation>{file}，第 {line} 行第 {column} 列：{fault}。文件不完整或不是任务文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/json_text.py" />
      <source>{file} is nested too deeply or holds an endless number; it is not a job file.</source>
      <translation>{file} 嵌套过深或含有过长的数字，不是任务文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: give a name that ends in .loadplan, .xlsx or .csv.</source>
      <translation>{file}：文件名须以 .loadplan、.xlsx 或 .csv 结尾。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/opening.py" />
      <source>{file}: cannot be opened ({why}). Check the name and the folder.</source>
      <translation>{file}：无法打开（{why}）。请检查名称和文件夹。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>The customers are read from the rows between the lines.</source>
      <translation>客户取自订单行之间的行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/assembling.py" />
      <source>{name} is read as {other}.</source>
      <translation>{name} 按 {other} 读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The table has no column {column}.</source>
      <translation>表格中没有 {column} 列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>{column} is read as the quantity, and {other} is not.</source>
      <translation>{column} 按数量读取，{other} 未按数量读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/choosing.py" />
      <source>The columns {first} and {second} both look like "{meaning}", and differ. Which one is to be read?</source>
      <translation>{first} 列和 {second} 列都像是“{meaning}”，但内容不同。应读取哪一列？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Lines that name no customer go to the first stop. Rows: {rows}.</source>
      <translation>未写客户的订单行送往第一个站点。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{name} has another stop elsewhere. Give it one stop.</source>
      <translation>{name} 在别处另有站点。请只设一个站点。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{customer}, stop {stop}</source>
      <translation>{customer}，第 {stop} 站</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Stop {stop}</source>
      <translation>第 {stop} 站</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>{column} names several places, such as {one} and {other}. May their goods share a vehicle?</source>
      <translation>{column} 列有多个地点，如 {one} 和 {other}。这些货物可以同车吗？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Yes, as drops</source>
      <translation>可以，分站卸货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>No, keep them apart</source>
      <translation>不可以，分开装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/consignees.py" />
      <source>Keep as text</source>
      <translation>作为文本保留</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/contents.py" />
      <source>{cell} is not applied, as row {row} says otherwise of this package.</source>
      <translation>{cell} 未应用，因为第 {row} 行对此箱另有说明。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/corrections.py" />
      <source>There is no unit "{unit}". Choose from {list}.</source>
      <translation>没有“{unit}”这个单位。请从 {list} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Pieces to load</source>
      <translation>装载件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Units inside: each row is one package</source>
      <translation>内装数量：每行是一件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Does {column} count the pieces to load or the units inside?</source>
      <translation>{column} 是装载件数还是内装数量？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row has a package number in {column}.</source>
      <translation>每行在 {column} 中都有箱号。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Is {cell} in {column} a range of package numbers, or a label?</source>
      <translation>{column} 中的 {cell} 是箱号范围还是标识？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A range: count the packages</source>
      <translation>范围：据此计算件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>A label</source>
      <translation>标识</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{count} is read as the pieces to load, and {units} as the units inside.</source>
      <translation>{count} 按装载件数读取，{units} 按内装数量读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>The sizes are those of a package, so {column} is read as packages.</source>
      <translation>尺寸为包装尺寸，因此 {column} 按包装件数读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Each row names a package in {column}.</source>
      <translation>每行在 {column} 中都写有一个箱子。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>Many rows are the same, as in a list with a row for each package.</source>
      <translation>许多行相同，像是每箱一行的清单。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>One article has several sizes, and its weight follows the quantity.</source>
      <translation>同一货品有多种尺寸，且重量随数量变化。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} runs like package numbers, but is read as the pieces to load.</source>
      <translation>{column} 看起来像箱号，但按待装件数读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counting.py" />
      <source>{column} counts pallets or packages other than those that are measured. Say which column counts them.</source>
      <translation>{column} 所计的托盘或包装与标注尺寸的不是同一种。请指明哪一列是后者的件数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} is read as units, and packed as the item master says.</source>
      <translation>{column} 按内装数量读取，并按货品资料装箱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Units inside, in all</source>
      <translation>内装总数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>This line has units but no packages, so nothing of it is loaded.</source>
      <translation>此行有内装数量但没有件数，因此不予装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The quantity is missing. Type it, or 0 to leave the row out.</source>
      <translation>缺少数量。请输入数量，或输入 0 以略过此行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has packages of its own</source>
      <translation>每行各有自己的箱子</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The rows share their packages</source>
      <translation>这些行同装一箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The package number {cell} repeats. Are these the same packages?</source>
      <translation>箱号 {cell} 重复。是同一批箱子吗？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>If so, give them one row, with their whole weight.</source>
      <translation>如果是，请合为一行并填写总重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Packed with row {row}</source>
      <translation>与第 {row} 行合装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{units} units at {each} a package leave a part package, which counts as a whole one.</source>
      <translation>共 {units} 个，每件装 {each} 个，余下的尾箱按一整件计。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>These package numbers overlap or run backwards. Correct them, or add a count.</source>
      <translation>这些箱号重叠或倒序。请更正，或补充件数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>The pieces are counted from the package numbers in {column}.</source>
      <translation>件数按 {column} 中的箱号计算。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>{column} gives {count} packages, but {source} gives {other}. Which is right? Rows: {rows}.</source>
      <translation>{column} 为 {count} 件，而 {source} 为 {other} 件。以哪个为准？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>Each row has that many</source>
      <translation>每行都有这么多</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>They share it evenly</source>
      <translation>各行平分</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/counts.py" />
      <source>One count in {column} stands for several rows that have their own sizes. Do they share it? Rows: {rows}.</source>
      <translation>{column} 中的一个件数对应多行，而各行有自己的尺寸。是否由各行分摊？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The point is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>点号按小数点读取，否则数值不合理。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/decimals.py" />
      <source>The comma is read as the decimal mark, since the figures make no sense otherwise.</source>
      <translation>逗号按小数点读取，否则数值不合理。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>{cell} is a range. Take the upper figure? Rows: {rows}.</source>
      <translation>{cell} 是一个范围。取上限吗？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/estimates.py" />
      <source>Take the upper figure</source>
      <translation>取上限</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>{count} of {all} cells in {column} cannot be read as "{meaning}". Does it hold something else? The first: {fault}</source>
      <translation>{column} 的 {all} 个单元格中有 {count} 个无法按“{meaning}”读取。此列是否另有含义？第一处：{fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Point: 1.5</source>
      <translation>点号：1.5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Comma: 1,5</source>
      <translation>逗号：1,5</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>Leave these rows out</source>
      <translation>略过这些行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/failing.py" />
      <source>This article is left out: {fault}</source>
      <translation>此货品被略过：{fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>{cell} has no unit. Fill in the column of units.</source>
      <translation>{cell} 没有单位。请填写单位列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are read in {unit}, which gives the volumes in {column}.</source>
      <translation>尺寸按 {unit} 读取，与 {column} 中的体积相符。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/figures.py" />
      <source>The sizes are said to be in {stated}, but {column} agrees only with {unit}. Which are they in?</source>
      <translation>尺寸标为 {stated}，但 {column} 只与 {unit} 相符。单位是哪个？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>{column} is not read, as its cells do not suit "{meaning}".</source>
      <translation>未读取 {column}，因为其内容不符合“{meaning}”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/handling.py" />
      <source>An empty cell in {column} is read as no.</source>
      <translation>{column} 中的空单元格按“否”读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazard_classes.py" />
      <source>{cell} is not a hazard class. Type it as 3 or 6.1.</source>
      <translation>{cell} 不是危险品类别。请写成 3 或 6.1。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Dangerous goods with no hazard class are kept apart from nothing. Add the class. Rows: {rows}.</source>
      <translation>没有类别的危险品不会与任何货物隔离。请补充类别。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Import them without a class</source>
      <translation>不带类别导入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Some goods must be kept from food, but no line is marked as food. Give food the class "food".</source>
      <translation>有货物须与食品隔离，但没有订单行标为食品。请把食品的类别设为“food”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/hazards.py" />
      <source>Classes that may not travel together are kept apart, as at sea.</source>
      <translation>不可同装的类别按海运规则隔离。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>The sizes are taken from the sheet "{name}".</source>
      <translation>尺寸取自工作表“{name}”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>There is nothing in it.</source>
      <translation>其中没有内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>None of the headings is known. Say what each column holds.</source>
      <translation>所有列标题均无法识别。请指明各列的内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/importer.py" />
      <source>No header such as Item, Length, Width, Height, Quantity was found. Say what each column holds.</source>
      <translation>未找到货号、长、宽、高、数量之类的表头。请指明各列的内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Not stackable</source>
      <translation>不可堆叠</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Pallet may not be double-stacked</source>
      <translation>托盘不可叠放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most layers</source>
      <translation>最多层数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Most weight on top</source>
      <translation>顶部最大承重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Fragile</source>
      <translation>易碎</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>This side up</source>
      <translation>此面向上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>On edge</source>
      <translation>立放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Floor only</source>
      <translation>仅限落地</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Food</source>
      <translation>食品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apart from food</source>
      <translation>与食品隔离</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Hazard class</source>
      <translation>危险品类别</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load last</source>
      <translation>最后装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Load first</source>
      <translation>最先装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Filler</source>
      <translation>填充货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} sounds like a limit, and is not applied. Set it by hand. Rows: {rows}.</source>
      <translation>{text} 像是一项限制，但未应用。请手动设置。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}". Rows: {rows}.</source>
      <translation>{text} 要求“{setting}”。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply</source>
      <translation>应用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Do not apply</source>
      <translation>不应用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} is not applied. Check which lines it concerns.</source>
      <translation>{text} 未应用。请核对它涉及哪些订单行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to every line</source>
      <translation>应用于所有行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines it names</source>
      <translation>应用于所提到的行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the lines below</source>
      <translation>应用于下方各行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>Apply to the line above</source>
      <translation>应用于上一行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/instructions.py" />
      <source>{text} asks for "{setting}".</source>
      <translation>{text} 要求“{setting}”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/joining.py" />
      <source>Sheet</source>
      <translation>工作表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: is from a newer LoadPlanner. Update LoadPlanner to use it.</source>
      <translation>{file}：来自较新的 LoadPlanner。请更新 LoadPlanner 后再使用。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/layouts.py" />
      <source>{file}: the remembered corrections cannot be read. Delete this file.</source>
      <translation>{file}：无法读取已记住的更正。请删除此文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} the number of layers in all, or the number on top?</source>
      <translation>{column} 是总层数，还是上面可放的件数？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Layers in all (0: no limit)</source>
      <translation>总层数（0：不限）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Pieces on top (0: none)</source>
      <translation>上面可放件数（0：不可放）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>Is {column} how far a nested piece sinks in, or the height that it adds?</source>
      <translation>{column} 是套叠时嵌入的深度，还是增加的高度？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a hazard, and is not understood. Say what it holds.</source>
      <translation>{column} 像是危险信息，但无法识别。请说明其内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/limit_columns.py" />
      <source>{column} looks like a limit, and is not understood. Say what it holds.</source>
      <translation>{column} 像是一项限制，但无法识别。请说明其内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column gives sizes, and the item master knows none of these articles. Say which columns hold the sizes, or add the articles to the item master.</source>
      <translation>没有尺寸列，货品资料中也没有这些货品。请指明尺寸所在的列，或将货品加入货品资料。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>No column was found for: {list}. Say which columns hold them.</source>
      <translation>未找到以下内容的列：{list}。请指明所在的列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>The weight is missing, so {name} counts as weighing nothing.</source>
      <translation>缺少重量，因此 {name} 的重量按零计。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no "{side}". Type it.</source>
      <translation>{name} 缺少“{side}”。请输入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has a volume but no sizes, which only parcel goods may. Type its sizes.</source>
      <translation>{name} 有体积但没有尺寸，只有快递货物可以如此。请输入尺寸。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/lines.py" />
      <source>{name} has no sizes, here or in the item master. Add them, or leave the row out.</source>
      <translation>{name} 在此处和货品资料中都没有尺寸。请添加尺寸或略过此行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/packages.py" />
      <source>{cell} is not a package number or a range such as 1-5. Type it as text.</source>
      <translation>{cell} 不是箱号，也不是 1-5 之类的范围。请以文本形式输入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{size} is an implausible size for one piece. Check the figures and their unit.</source>
      <translation>{size} 作为单件尺寸不合理。请检查数值和单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, more than lead. Check the units, and whether the weight is that of the line.</source>
      <translation>每件 {weight} 相当于密度 {density} kg/m³，比铅还重。请检查单位，以及该重量是否为整行总重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/plausibility.py" />
      <source>{weight} a piece is a density of {density} kg/m³, less than foam. Check the weight and the units.</source>
      <translation>每件 {weight} 相当于密度 {density} kg/m³，比泡沫还轻。请检查重量和单位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>{file}: and {count} more.</source>
      <translation>{file}：另有 {count} 项。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Pieces</source>
      <translation>件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Weight</source>
      <translation>重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Volume</source>
      <translation>体积</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/reading.py" />
      <source>Answer: {answer}.</source>
      <translation>回答：{answer}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Length × width × height</source>
      <translation>长 × 宽 × 高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Diameter</source>
      <translation>直径</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of the line</source>
      <translation>整行重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Weight of a unit inside</source>
      <translation>内装单品重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Volume of the line</source>
      <translation>整行体积</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Units in a package</source>
      <translation>每件内装数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Package numbers</source>
      <translation>箱号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Last package number</source>
      <translation>结束箱号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the sizes</source>
      <translation>尺寸单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Unit of the weight</source>
      <translation>重量单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Stop</source>
      <translation>站点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May be tipped</source>
      <translation>可翻倒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>May not be turned</source>
      <translation>不可旋转</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Most pieces on top</source>
      <translation>上面最多件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Piles of their own kind</source>
      <translation>同类货物成垛</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Highest pile</source>
      <translation>最大堆高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Height added when nested</source>
      <translation>套叠增加的高度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>UN number</source>
      <translation>联合国编号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Dangerous goods</source>
      <translation>危险品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases in a layer × layers</source>
      <translation>每层箱数 × 层数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Cases on a pallet</source>
      <translation>每托箱数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Delivery date</source>
      <translation>交货日期</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Customer number</source>
      <translation>客户编号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Route</source>
      <translation>线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Postcode</source>
      <translation>邮编</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Address</source>
      <translation>地址</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Town</source>
      <translation>城市</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/roles.py" />
      <source>Destination</source>
      <translation>目的地</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>{file}: has over the limit of {count} order lines. Split it.</source>
      <translation>{file}：超过 {count} 个订单行的上限。请拆分。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>There are no order lines under the header.</source>
      <translation>表头下没有订单行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>Rows that are hidden or filtered out are read too: {count}.</source>
      <translation>隐藏或被筛选掉的行也已读取：{count}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The text is read as {encoding}. Check that the names look right.</source>
      <translation>文本按 {encoding} 读取。请检查名称是否显示正确。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>This row has more cells than the header. Put quotation marks around a cell that holds the separator.</source>
      <translation>此行的单元格比表头多。请给含分隔符的单元格加上引号。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/row_checks.py" />
      <source>The last row is shorter than the others. Check that the file is not cut off.</source>
      <translation>最后一行比其他行短。请检查文件是否完整。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Left out by you</source>
      <translation>已由您略过</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The quantity is 0</source>
      <translation>数量为 0</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Empty</source>
      <translation>空行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Above the header</source>
      <translation>位于表头之上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row holds numbers but stands above the header, so it is left out.</source>
      <translation>此行含有数字，但位于表头之上，因此已略过。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The header again</source>
      <translation>重复的表头</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>The title again</source>
      <translation>重复的标题</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>Another header</source>
      <translation>另一个表头</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A table with another header starts here. Move it to a file of its own.</source>
      <translation>此处开始的表格使用另一个表头。请将它移到单独的文件中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A note</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>No sizes and no quantity</source>
      <translation>没有尺寸和数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>{name} has no sizes and no quantity, and is left out.</source>
      <translation>{name} 没有尺寸和数量，已略过。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row is read as goods, though it is called a total.</source>
      <translation>此行虽名为合计，但按货物读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>A total</source>
      <translation>合计行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has a weight but no package of its own. Add its weight to row {row}, or give it sizes.</source>
      <translation>此行有重量但没有单独的包装。请将重量加到第 {row} 行，或填写尺寸。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/rows.py" />
      <source>This row has no package of its own, and is taken as packed with row {row}.</source>
      <translation>此行没有单独的包装，视为与第 {row} 行合装。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Do the blank cells in {column} repeat the one above? Rows: {rows}.</source>
      <translation>{column} 中的空单元格是否同上？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They repeat it</source>
      <translation>同上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>They are empty</source>
      <translation>确实为空</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another date</source>
      <translation>其他日期</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several dates: {list}. All are read; you can take one.</source>
      <translation>订单行属于多个日期：{list}。现已全部读取，也可只取一个日期。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>Another route</source>
      <translation>其他线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>The lines are for several routes: {list}. All are read; you can take some.</source>
      <translation>订单行属于多条线路：{list}。现已全部读取，也可只取部分线路。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/selecting.py" />
      <source>{what}: no line has {value}. The file has: {list}.</source>
      <translation>{what}：没有订单行是 {value}。文件中有：{list}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sets.py" />
      <source>{name} is one of several boxes of a product. Keep them as sets, whole in each vehicle? Rows: {rows}.</source>
      <translation>{name} 是同一产品的多个箱子之一。是否成套装车？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>{file}: has no sheet "{name}". Its sheets are: {list}.</source>
      <translation>{file}：没有工作表“{name}”。现有工作表：{list}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>The sheets {list} all hold order lines. Import them together, or choose one.</source>
      <translation>工作表 {list} 都含有订单行。请一起导入，或选择其中一个。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>All together</source>
      <translation>全部一起</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/sheets.py" />
      <source>Only "{name}"</source>
      <translation>仅“{name}”</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>As layers, {column} gives piles higher than any vehicle. Say what it holds.</source>
      <translation>若按层数理解，{column} 的堆高超过任何车辆。请说明其内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do not double-stack the pallet</source>
      <translation>托盘不可叠放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on this case</source>
      <translation>此箱上不可放货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>These cases are "not stackable", yet stand in layers or bear a weight. Rows: {rows}.</source>
      <translation>这些箱子标为“不可堆叠”，却分层码放或可承重。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Is "not stackable" said of the built pallet, or of each case? Rows: {rows}.</source>
      <translation>“不可堆叠”指的是整托还是每个箱子？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Do the goods that are not stackable pile on their own kind, up to {column}? Rows: {rows}.</source>
      <translation>不可堆叠的货物是否可同类成垛，最多到 {column}？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stacking.py" />
      <source>Nothing on top</source>
      <translation>上面不可放货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not the cases in a layer times the layers. Rows: {rows}.</source>
      <translation>{column} 不等于每层箱数乘以层数。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The layers are right</source>
      <translation>以层数为准</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Use no stock pallet for them</source>
      <translation>不使用整托规格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{column} is not read, as it names none of the pallet types {list}.</source>
      <translation>未读取 {column}，因为其中没有托盘类型 {list} 中的任何一种。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>The pallet type {name} is not known. Which pallet are these cases built onto?</source>
      <translation>托盘类型 {name} 未知。这些箱子码在哪种托盘上？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>None</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.</source>
      <translation>与托盘同样大小的货物按已码好的托盘读取。行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/stock_pallets.py" />
      <source>{cell} is not cases in a layer × layers. Write them as 8 × 5.</source>
      <translation>{cell} 不是每层箱数 × 层数。请写成 8 × 5。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is {stated}, but its lines add up to {own}. Check for missing or misread rows.</source>
      <translation>文件的合计为 {stated}，但各行之和为 {own}。请检查是否有漏读或误读的行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The lines are right</source>
      <translation>以各行为准</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/summing.py" />
      <source>The file's total is the number of its rows.</source>
      <translation>文件的合计等于其行数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/table.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} 及另外 {count} 行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives {column} in {unit}, so {given} is not used for it.</source>
      <translation>文件中 {column} 的单位为 {unit}，因此该列不使用 {given}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>The file gives no unit for {columns}. Choose one of {units}.</source>
      <translation>文件未给出 {columns} 的单位。请从 {units} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{cell} is read in {unit}, though its column is in {stated}.</source>
      <translation>{cell} 按 {unit} 读取，尽管该列的单位是 {stated}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/units.py" />
      <source>{column} is read in {unit}, as the text around the table says.</source>
      <translation>根据表格周围的文字，{column} 按 {unit} 读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>Not used for planning, and kept with each line as text: {list}.</source>
      <translation>不用于规划，作为文本随各行保留：{list}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No quantity was found. Say whether {column} is the quantity or is to be ignored.</source>
      <translation>未找到数量。请指明 {column} 是数量还是应忽略。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No column gives a quantity, so each row is one piece.</source>
      <translation>没有数量列，因此每行按一件计。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>No weight was found, and {column} is not read. Say so if it is the weight.</source>
      <translation>未找到重量，且 {column} 未读取。如果它是重量，请指明。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>{column} says yes or no, and is not read. Say so if it is a loading rule.</source>
      <translation>{column} 的内容为是或否，未读取。如果它是装载规则，请指明。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/unread.py" />
      <source>The quantity is in {cell}, but is read as pieces. Check it.</source>
      <translation>数量单位为 {cell}，但按件读取。请核对。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>{column} is not read: it has no unit and does not match the sizes.</source>
      <translation>未读取 {column}：它没有单位，且与尺寸不符。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The file says {stated}, but the sizes give {volume}. Check the sizes, their unit and the quantity.</source>
      <translation>文件所列为 {stated}，但按尺寸算得 {volume}。请检查尺寸、单位和数量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>Rows: {rows}.</source>
      <translation>行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/volumes.py" />
      <source>The sizes are right</source>
      <translation>以尺寸为准</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which agrees with the other weights.</source>
      <translation>{column} 按“{meaning}”读取，与其他重量相符。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which gives the total of the file.</source>
      <translation>{column} 按“{meaning}”读取，与文件的合计相符。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", as the text around the table says.</source>
      <translation>根据表格周围的文字，{column} 按“{meaning}”读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One piece</source>
      <translation>单件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>The whole line</source>
      <translation>整行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>One unit inside</source>
      <translation>内装单品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", which alone suits the sizes.</source>
      <translation>{column} 按“{meaning}”读取，只有这样才与尺寸相称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as the weight of one piece, not of the line.</source>
      <translation>{column} 按单件重量读取，而非整行重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} is read as "{meaning}", like the volume beside it.</source>
      <translation>{column} 按“{meaning}”读取，与旁边的体积一致。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>As the weight of one piece, this has an implausible density. Correct it, or say whether {column} is the weight of one piece or of the whole line.</source>
      <translation>若作为单件重量，其密度不合理。请更正，或指明 {column} 是单件重量还是整行重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one piece or of the whole line. Say which.</source>
      <translation>{column} 可能是单件重量，也可能是整行重量。请指明。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weight_basis.py" />
      <source>{column} may be the weight of one package or of one unit inside it. Say which.</source>
      <translation>{column} 可能是单件重量，也可能是内装单品重量。请指明。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The file gives only the net weight, so the packaging is not counted.</source>
      <translation>文件只给出净重，因此未计入包装。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>No column gives the units inside, so their weight is of no use.</source>
      <translation>没有内装数量列，因此无法使用单品重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by volume</source>
      <translation>按体积分摊</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>Share it by pieces</source>
      <translation>按件数分摊</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>It is the weight of each piece</source>
      <translation>这是每件的重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The other weights are missing</source>
      <translation>其他行缺少重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>One weight stands for several lines. How is it shared among them? Rows: {rows}.</source>
      <translation>一个重量对应多行。如何分摊？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The weights in {column} suit one package in each row.</source>
      <translation>{column} 中的重量像是每行一件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>{column} and {other} give different weights. Which is right? Rows: {rows}.</source>
      <translation>{column} 与 {other} 得出的重量不同。以哪个为准？行：{rows}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/orders/weights.py" />
      <source>The units inside are missing, so the package has no weight. Type them.</source>
      <translation>缺少内装数量，因此该件没有重量。请输入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/presets.py" />
      <source>There is no vehicle preset "{name}". Choose from {names}.</source>
      <translation>没有预设车辆“{name}”。请从 {names} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>No rate card was found. Copy a column of weights together with its columns of prices.</source>
      <translation>未找到报价表。请将重量列与对应的价格列一起复制。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is not a weight. Give each price the weight up to which it holds.</source>
      <translation>{cell} 不是重量。请为每个价格给出适用的重量上限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>{cell} is no more than the weight before it. Sort the weights.</source>
      <translation>{cell} 不大于前一个重量。请将重量排序。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/rate_card.py" />
      <source>Row {row}, column {column}: {problem}</source>
      <translation>第 {row} 行，{column} 列：{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/book.py" />
      <source>{file}: reaches to cell {cell}, which is over the limit of {cells} cells or {rows} rows. Delete stray cells, or copy the order lines to a new file.</source>
      <translation>{file}：范围到达单元格 {cell}，超过 {cells} 个单元格或 {rows} 行的上限。请删除多余的单元格，或将订单行复制到新文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>There is no encoding "{name}". Choose from {list}.</source>
      <translation>没有“{name}”这种编码。请从 {list} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/encodings.py" />
      <source>{file}, line {line}: is not {encoding} text, or is cut off. Choose the right encoding, or save the file as UTF-8.</source>
      <translation>{file}，第 {line} 行：不是 {encoding} 文本，或内容不完整。请选择正确的编码，或将文件保存为 UTF-8。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>cell {cell}</source>
      <translation>单元格 {cell}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>row {row}</source>
      <translation>第 {row} 行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>column {column}</source>
      <translation>{column} 列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/findings.py" />
      <source>sheet "{name}"</source>
      <translation>工作表“{name}”</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}, line {line}: holds a NUL character. Remove it.</source>
      <translation>{file}，第 {line} 行：含有 NUL 字符。请删除。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is neither a workbook nor a table in plain text. Open it in a spreadsheet program and save it as .xlsx or CSV.</source>
      <translation>{file}：既不是工作簿，也不是纯文本表格。请用电子表格程序打开并保存为 .xlsx 或 CSV。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is over the {size} MB limit for an order file. Split it.</source>
      <translation>{file}：超过订单文件 {size} MB 的上限。请拆分。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: is cut off, damaged, protected by a password or not a workbook. Open it in a spreadsheet program and save it as .xlsx without a password.</source>
      <translation>{file}：不完整、已损坏、受密码保护或不是工作簿。请用电子表格程序打开并保存为无密码的 .xlsx。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: unpacks to over the {size} MB limit. Split it.</source>
      <translation>{file}：解压后超过 {size} MB 的上限。请拆分。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/loading.py" />
      <source>{file}: has over the limit of {count} sheets. Split it.</source>
      <translation>{file}：超过 {count} 个工作表的上限。请拆分。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/tables/text.py" />
      <source>{file}, row {row}: a quotation mark is not closed, or the file is cut off. Correct the row.</source>
      <translation>{file}，第 {row} 行：引号未闭合，或文件不完整。请更正此行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/user_files.py" />
      <source>{folder}: cannot be created ({why}).</source>
      <translation>{folder}：无法创建（{why}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/leaf_cells.py" />
      <source>{cell} is not pairs. Write them as 6.1 / food; 3 / 5.1.</source>
      <translation>{cell} 不是成对的值。请写成 6.1 / food; 3 / 5.1。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Weight ({unit})</source>
      <translation>重量（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Item</source>
      <translation>货品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Description</source>
      <translation>品名</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Customer</source>
      <translation>客户</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>No.</source>
      <translation>序号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the front ({unit})</source>
      <translation>距前壁（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the left ({unit})</source>
      <translation>距左壁（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>From the floor ({unit})</source>
      <translation>距地板（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Along ({unit})</source>
      <translation>纵向（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Across ({unit})</source>
      <translation>横向（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Upward ({unit})</source>
      <translation>竖向（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Volume ({unit})</source>
      <translation>体积（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Summary</source>
      <translation>汇总</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Shipped in</source>
      <translation>装运于</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cost</source>
      <translation>费用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Broken rules</source>
      <translation>违反的规则</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Where</source>
      <translation>位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Problem</source>
      <translation>问题</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Cautions</source>
      <translation>注意事项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Loading list</source>
      <translation>装车清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Vehicle</source>
      <translation>车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Built pallets</source>
      <translation>已码托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet</source>
      <translation>托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Packed cartons</source>
      <translation>已装纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Number</source>
      <translation>编号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carton</source>
      <translation>纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>By LTL</source>
      <translation>零担发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Carrier</source>
      <translation>承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Not shipped</source>
      <translation>未发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Reason</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>LTL to {customer}</source>
      <translation>零担发往 {customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Courier cartons</source>
      <translation>快递纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Total</source>
      <translation>合计</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/plan_pages.py" />
      <source>Pallet {name}</source>
      <translation>托盘 {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it is not laid out as in the template.</source>
      <translation>此工作表的版式与模板不同，未读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The setting "{name}" is missing. Add it.</source>
      <translation>缺少设置“{name}”。请添加。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{name} is not a rule. Correct it to one of: {list}.</source>
      <translation>{name} 不是规则。请改为以下之一：{list}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{entry} has no "{name}". Add it.</source>
      <translation>{entry} 缺少“{name}”。请添加。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This workbook is from a newer LoadPlanner. Update LoadPlanner to open it.</source>
      <translation>此工作簿来自较新的 LoadPlanner。请更新 LoadPlanner 后再打开。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>This sheet is not read, as it has no column headed "{name}".</source>
      <translation>此工作表没有标题为“{name}”的列，未读取。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>The column {name} is not read. The template shows the headings.</source>
      <translation>未读取 {name} 列。列标题请参见模板。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/reading.py" />
      <source>{cell} has no unit. Add one to its heading.</source>
      <translation>{cell} 没有单位。请在列标题中添加。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Order</source>
      <translation>订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Article</source>
      <translation>货号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Pieces ordered</source>
      <translation>订单件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Net weight</source>
      <translation>净重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Gross weight</source>
      <translation>毛重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Packing list</source>
      <translation>装箱单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>VGM worksheet</source>
      <translation>VGM 计算表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Courier</source>
      <translation>快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Shipments</source>
      <translation>发运明细</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Plate or container no.</source>
      <translation>车牌号或柜号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/shipping_pages.py" />
      <source>Seal no.</source>
      <translation>封条号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The article number. It may stand on several lines.</source>
      <translation>货号。可出现在多行中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A name from the sheet Customers. Leave it empty if there is only one.</source>
      <translation>工作表 Customers 中的名称。只有一个客户时可留空。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Of one piece, with its packaging. Leave the sizes empty for an article of the item master.</source>
      <translation>单件尺寸，含包装。货品资料中已有的货品可不填尺寸。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>If you fill in this sheet, list every customer that the orders name.</source>
      <translation>如填写此工作表，请列出订单中的所有客户。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For each further break, add a row with the same customer.</source>
      <translation>每增加一个重量档，请为同一客户另加一行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or type a name and the inside sizes.</source>
      <translation>选择预设并将尺寸留空，或输入名称和内部尺寸。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.</source>
      <translation>每辆车的价格。如按线路定价，请在工作表 Customers 中添加“Cost 40HC”之类的列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Choose a preset and leave its sizes empty, or describe the empty pallet.</source>
      <translation>选择预设并将尺寸留空，或填写空托盘的数据。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>A courier carton. Give it one row for each band of its tariff.</source>
      <translation>快递纸箱。运价表的每个重量档各占一行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Fill in the sheet Orders: one row for each article, with its sizes and the weight of one piece.</source>
      <translation>请填写工作表 Orders：每种货品一行，填写尺寸和单件重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>The other sheets may stay empty. Vehicles can also be chosen in LoadPlanner.</source>
      <translation>其他工作表可以留空。车辆也可在 LoadPlanner 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Point at a heading to see its note. Columns that you do not need may be deleted.</source>
      <translation>将鼠标指向列标题可查看说明。不需要的列可以删除。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>To use another unit, change it in the heading: mm, cm, m, in or ft, and g, kg, t or lb.</source>
      <translation>要使用其他单位，请在列标题中修改：mm、cm、m、in 或 ft，以及 g、kg、t 或 lb。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>You need not use this form. LoadPlanner reads most packing lists as they are.</source>
      <translation>不必非用此表。LoadPlanner 可直接读取大多数装箱单。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>Help</source>
      <translation>帮助</translation>
    </message>
    <message>
      <location filename="../../loadplanner/files/workbook/template.py" />
      <source>How to fill in this workbook</source>
      <translation>如何填写此工作簿</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>Code</source>
      <translation>代码</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/about.py" />
      <source>A short name that no other row has.</source>
      <translation>与其他行不重复的简短名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} needs the customer's postcode.</source>
      <translation>{carrier} 需要客户的邮编。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {postcode}.</source>
      <translation>{carrier} 没有 {postcode} 的价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece heavier than {limit}.</source>
      <translation>{carrier} 不承运重于 {limit} 的托盘或货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} takes no pallet or piece higher than {limit}.</source>
      <translation>{carrier} 不承运高于 {limit} 的托盘或货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {count} pallets or pieces.</source>
      <translation>{carrier} 没有 {count} 托（件）的价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>{carrier} has no price for {weight}.</source>
      <translation>{carrier} 没有 {weight} 的价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Up to</source>
      <translation>上限</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Price</source>
      <translation>价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Postcodes</source>
      <translation>邮编</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by pallets</source>
      <translation>按托盘数计价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Prices by weight</source>
      <translation>按重量计价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Zone</source>
      <translation>分区</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Rate card</source>
      <translation>报价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Surcharge</source>
      <translation>附加费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to the price in the table, as for fuel.</source>
      <translation>加在表中价格上，如燃油附加费。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Fee</source>
      <translation>手续费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Added to each consignment, after the surcharge.</source>
      <translation>计入附加费后，每票另加。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Heaviest pallet</source>
      <translation>托盘最大重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Empty means no limit.</source>
      <translation>留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Highest pallet</source>
      <translation>托盘限高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Deck included.</source>
      <translation>含托盘本身。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/carriers.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The band's highest weight. The last band's is the carton's limit.</source>
      <translation>该档的最高重量。最后一档即纸箱的限重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Base price</source>
      <translation>基础价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>The price is the base and the rate for the whole weight.</source>
      <translation>价格为基础价加上按全部重量和费率算得的金额。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Rate</source>
      <translation>费率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Tariff</source>
      <translation>运价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Weight bands. The last one is the carton's weight limit.</source>
      <translation>重量档。最后一档即纸箱的限重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Courier zone</source>
      <translation>快递分区</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>A carton with no zone serves every customer.</source>
      <translation>没有分区的纸箱适用于所有客户。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Length</source>
      <translation>长</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Width</source>
      <translation>宽</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Height</source>
      <translation>高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Empty weight</source>
      <translation>空箱重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Volumetric divisor</source>
      <translation>体积重除数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Such as 5000 or 139.</source>
      <translation>如 5000 或 139。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/cartons.py" />
      <source>Divisor unit</source>
      <translation>除数单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Must go by</source>
      <translation>指定方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Leave it empty to let the planner choose the cheapest way.</source>
      <translation>留空则由程序选择最便宜的方式。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Way of shipping</source>
      <translation>运输方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Stop 1 is unloaded first. Customers may share a stop.</source>
      <translation>第 1 站最先卸货。多个客户可共用一个站点。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>The courier's zone. It picks the cartons with that zone.</source>
      <translation>快递分区。据此选用该分区的纸箱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Customers share a vehicle only on the same route.</source>
      <translation>只有同一线路的客户才能拼车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/customers.py" />
      <source>Carriers price by it.</source>
      <translation>承运商据此计价。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>A container number is four letters, the last a U, and seven digits, such as CSQU 305438 3.</source>
      <translation>箱号由四个字母（末位为 U）和七位数字组成，如 CSQU 305438 3。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>The container number is mistyped: its check digit would be {digit}.</source>
      <translation>箱号输入有误：其校验码应为 {digit}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container, as on its door</source>
      <translation>集装箱皮重（按箱门标注）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare, typical for the type: read the door</source>
      <translation>该箱型的典型皮重：请查看箱门</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Tare of the container: read the door</source>
      <translation>集装箱皮重：请查看箱门</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Goods with their packaging</source>
      <translation>货物及其包装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Pallets</source>
      <translation>托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Dunnage and securing material</source>
      <translation>衬垫及加固材料</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/gross_mass.py" />
      <source>Gross mass</source>
      <translation>总质量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Article number</source>
      <translation>货号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of one piece.</source>
      <translation>按单件填写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The gross weight of one piece, and not of the whole line.</source>
      <translation>单件毛重，而非整行总重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Weight of a piece</source>
      <translation>单件重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The cartons, crates or pallets to load, and not the units inside them.</source>
      <translation>要装载的纸箱、木箱或托盘的件数，而非内装数量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A new name is added to the customers.</source>
      <translation>新名称会添加到客户中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give.</source>
      <translation>仅用于没有尺寸的快递货物，或零担计费体积与按尺寸算得的不同时。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Volume of a piece</source>
      <translation>单件体积</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Sides that may be vertical</source>
      <translation>可竖直的边</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The sides that may stand vertical. Empty means height: this side up.</source>
      <translation>可竖直的边。留空表示 height（高），即此面向上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May be tipped.</source>
      <translation>可翻倒。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Length up</source>
      <translation>可竖放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand on its end.</source>
      <translation>货物可以端面朝下，长边竖直。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Width up</source>
      <translation>可侧放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may lie on its side.</source>
      <translation>货物可以侧面朝下，宽边竖直。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Upright</source>
      <translation>可正放</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The piece may stand as it is measured.</source>
      <translation>货物可按测量时的方向放置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May turn</source>
      <translation>可旋转</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, its length runs along the vehicle.</source>
      <translation>否则长边沿车长方向。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stackable</source>
      <translation>可堆叠</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on it.</source>
      <translation>否则上面不放货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nothing on top.</source>
      <translation>上面不可放货。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Bears</source>
      <translation>承重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The most weight that may rest on one piece.</source>
      <translation>单件顶部可承受的最大重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {weight} on top.</source>
      <translation>顶部最多承重 {weight}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How many pieces high a stack may be. Empty means no limit.</source>
      <translation>一垛最多可堆几件。留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>At most {value} high.</source>
      <translation>最多堆 {value} 层。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On the floor only.</source>
      <translation>仅限落地放置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Priority</source>
      <translation>优先级</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>When not all fits, higher numbers go first.</source>
      <translation>装不下全部货物时，数字大的优先。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group</source>
      <translation>组</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The lines of one group go whole or not at all.</source>
      <translation>同组各行要么全部发运，要么都不发。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Group kept together</source>
      <translation>不可拆分的组</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>On pallet</source>
      <translation>码托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The pallet type that it is first built onto.</source>
      <translation>先码放到哪种托盘上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet type</source>
      <translation>托盘类型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Parcel</source>
      <translation>包裹</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It may go by courier carton.</source>
      <translation>可装纸箱发快递。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>May go by courier</source>
      <translation>可发快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Only fragile pieces rest on it.</source>
      <translation>上面只能放易碎件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Fragile.</source>
      <translation>易碎。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack code</source>
      <translation>堆叠代码</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It is stacked only with pieces that have the same code.</source>
      <translation>只与代码相同的货物堆叠。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Stack only with code {value}.</source>
      <translation>只与代码 {value} 堆叠。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Nests by</source>
      <translation>嵌套深度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>How far it sinks into the piece below. Both need the same stack code.</source>
      <translation>嵌入下方货物的深度。两者的堆叠代码必须相同。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces nest.</source>
      <translation>货物可嵌套。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Shape</source>
      <translation>形状</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>A cylinder's length and width are its diameter, and its height is its axis.</source>
      <translation>圆柱体的长和宽是直径，高是轴长。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Box</source>
      <translation>长方体</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cylinder</source>
      <translation>圆柱体</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Classes</source>
      <translation>类别</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Such as 6.1 or food. The rules say which classes are kept apart.</source>
      <translation>例如 6.1 或 food。哪些类别须隔离由规则决定。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Class {value}.</source>
      <translation>类别 {value}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Set</source>
      <translation>套装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Each vehicle takes the lines of one set in whole sets.</source>
      <translation>每辆车只按整套装载同一套装的各行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Part of set {value}.</source>
      <translation>属于套装 {value}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pieces per set</source>
      <translation>每套件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Cases per layer</source>
      <translation>每层箱数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Of the stock pallet. Whole stock pallets go as they are.</source>
      <translation>指库存整托。整托按原样发运。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Layers per pallet</source>
      <translation>每托层数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Load first or last</source>
      <translation>先装或后装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>First is at the front wall, and last is at the door.</source>
      <translation>先装的靠前壁，后装的靠门。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>It takes only the room that the other lines leave.</source>
      <translation>只占用其他行剩下的空间。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pallet may carry another</source>
      <translation>托盘上可再叠托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>If not, nothing rests on its pallet, though cases may stand on it.</source>
      <translation>否则其托盘上不叠放任何货物，但箱子之间仍可堆叠。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Pick location</source>
      <translation>拣货位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Order number</source>
      <translation>订单号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Remark</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>Other columns</source>
      <translation>其他列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/items.py" />
      <source>The other cells of the order row.</source>
      <translation>订单行的其他单元格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance lengthwise</source>
      <translation>纵向平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far the centre of gravity may lie from the middle, such as 5%.</source>
      <translation>重心可偏离中心的程度，如 5%。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Balance sideways</source>
      <translation>横向平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap between pieces</source>
      <translation>货物间隙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Free room between pieces side by side.</source>
      <translation>并排货物之间的间隙。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap to the walls</source>
      <translation>厢壁间隙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Gap under the roof</source>
      <translation>车顶间隙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support</source>
      <translation>最低支撑率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The share of a piece's base that must be carried, such as 80%.</source>
      <translation>货物底面必须得到支撑的比例，如 80%。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Unloading</source>
      <translation>卸货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable: nothing for a later stop is in the way. In zones: one customer behind another.</source>
      <translation>可直接卸：后续站点的货物不挡路。分区装载：各客户前后排列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Any order</source>
      <translation>不限顺序</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reachable</source>
      <translation>可直接卸</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>In zones</source>
      <translation>分区装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most customers per vehicle</source>
      <translation>每车最多客户数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Share only whole orders</source>
      <translation>仅整单拼车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A customer who shares a vehicle has all its vehicle-borne goods in that one.</source>
      <translation>拼车客户走整车的货物全部装在该车内。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One way per customer</source>
      <translation>每客户一种方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Each customer goes wholly by vehicle, wholly by LTL or wholly by courier.</source>
      <translation>每个客户的货物全部走整车、全部走零担或全部走快递。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Flat top to stack pallets</source>
      <translation>叠托所需平整率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A built pallet carries another only if its top covers this much of the deck.</source>
      <translation>码好的托盘，顶面覆盖托盘面达到此比例时才可承载另一托盘。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Mixed pallets</source>
      <translation>混装托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>One pallet may hold several lines of a customer.</source>
      <translation>一个托盘可装同一客户的多个订单行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Kept apart</source>
      <translation>隔离</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pairs of classes that never share a vehicle, a pallet or a carton.</source>
      <translation>不得同车、同托盘或同箱的类别对。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Reach</source>
      <translation>伸手距离</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How far a loader reaches over what is already loaded.</source>
      <translation>装卸工越过已装货物能够到的距离。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Room under the door header</source>
      <translation>门楣后的空间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece that ends higher than the door needs room inside to be lifted.</source>
      <translation>顶部高于门的货物需要在车内留出抬升空间。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No heavy on light</source>
      <translation>重不压轻</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>No piece rests on a much lighter one, unless that has a stated strength.</source>
      <translation>货物不得压在轻得多的货物上，除非后者注明了承重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Assumed strength</source>
      <translation>假定承重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A piece with no stated strength bears a column of its own kind this high.</source>
      <translation>未注明承重的货物可承受这一高度的同类货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Axles at each stop</source>
      <translation>每站轴荷</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>The axle limits also hold after each stop's goods are gone.</source>
      <translation>每站卸货后仍须满足轴荷限值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Most lines open</source>
      <translation>最多同时未完行数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>How many order lines may be begun and not finished at one time.</source>
      <translation>可同时处于已开始但未装完状态的订单行数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Least support on a pallet</source>
      <translation>托盘上最低支撑率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Counts as level</source>
      <translation>视为齐平</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>A top this far below a piece still carries it.</source>
      <translation>顶面低于货物不超过此距离时仍算支撑。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Pallet balance</source>
      <translation>托盘平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Job reference</source>
      <translation>任务编号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>It is printed on the load sheets.</source>
      <translation>会打印在装载单上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Goal</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Ship all at the lowest cost, or fill the vehicles available.</source>
      <translation>以最低费用发运全部货物，或装满可用车辆。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Lowest cost</source>
      <translation>费用最低</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/job.py" />
      <source>Fullest load</source>
      <translation>装得最满</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>From weight</source>
      <translation>起始重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by volume</source>
      <translation>零担按体积</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Any LTL rate offers LTL to this customer. The highest charge counts.</source>
      <translation>填写任一零担费率，该客户即可走零担。按最高的一项计费。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by weight</source>
      <translation>零担按重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>The carrier bills the highest of its rates.</source>
      <translation>承运商按各项费率中最高的一项计费。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL minimum</source>
      <translation>零担最低收费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by loading metre</source>
      <translation>零担按装载米</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL by pallet space</source>
      <translation>零担按托位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space length</source>
      <translation>托位长度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Pallet space width</source>
      <translation>托位宽度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>Carrier stacks up to</source>
      <translation>承运商堆叠限高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/ltl.py" />
      <source>LTL weight breaks</source>
      <translation>零担重量档</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Deck height</source>
      <translation>空托高度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Own weight</source>
      <translation>自重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Built up to</source>
      <translation>码托限高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The built pallet, deck included.</source>
      <translation>码好的托盘，含托盘本身。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Payload</source>
      <translation>载重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>The most that the boxes may weigh.</source>
      <translation>箱子的最大允许总重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Overhang</source>
      <translation>允许超边</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>How far boxes may reach beyond each edge.</source>
      <translation>箱子可超出每条边的距离。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Forks enter</source>
      <translation>进叉方向</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>That side faces the door of a vehicle that is loaded from the rear.</source>
      <translation>从车尾装货时，该侧朝向车门。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Any side</source>
      <translation>任意一侧</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Short sides</source>
      <translation>短边</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/pallets.py" />
      <source>Long sides</source>
      <translation>长边</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Container or truck number</source>
      <translation>箱号或车号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Seal</source>
      <translation>封号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Dunnage</source>
      <translation>衬垫材料</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>The weight of the securing material.</source>
      <translation>加固材料的重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>Tare</source>
      <translation>皮重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/plan.py" />
      <source>As marked on this container.</source>
      <translation>以本集装箱上的标示为准。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Lengths in</source>
      <translation>长度单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Weights in</source>
      <translation>重量单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/quantities.py" />
      <source>Volumes in</source>
      <translation>体积单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>On no route, and so in a vehicle of their own: {customers}</source>
      <translation>不在任何线路上，因此单独用车：{customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/routes.py" />
      <source>No routes are given, so up to {count} customers share a vehicle however far apart they are.</source>
      <translation>未给出线路，因此多达 {count} 个客户不论相距多远都合用一辆车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>This is an aid and certifies nothing. A substance's own entry in the dangerous goods code overrules the table.</source>
      <translation>此功能仅供参考，不构成任何认证。危险货物规则中各物质的条目优先于本表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Dangerous goods at sea</source>
      <translation>海运危险货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/segregation.py" />
      <source>Toxic apart from food</source>
      <translation>有毒品与食品隔离</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to a truck</source>
      <translation>已指定整车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to LTL</source>
      <translation>已指定零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pinned to the courier</source>
      <translation>已指定快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by volume</source>
      <translation>按体积计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by weight</source>
      <translation>按重量计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by loading metres</source>
      <translation>按装载米计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Billed by pallet spaces</source>
      <translation>按托位计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Minimum charge</source>
      <translation>最低收费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own truck</source>
      <translation>专车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Own trucks</source>
      <translation>专车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Shared truck</source>
      <translation>拼车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Some of its goods are not shipped.</source>
      <translation>其部分货物未发运。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the cheapest truck would be {other}.</source>
      <translation>{way} {price}；最便宜的整车需 {other}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; going alone by truck would be {other}.</source>
      <translation>{way} {price}；单独发整车需 {other}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; LTL would be {other}.</source>
      <translation>{way} {price}；零担需 {other}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; the courier would be {other}.</source>
      <translation>{way} {price}；快递需 {other}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; {carrier} would be {other}.</source>
      <translation>{way} {price}；{carrier} 需 {other}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}, as pinned.</source>
      <translation>{way} {price}，按指定方式。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>{way} {price}; no other way was found for all of its goods.</source>
      <translation>{way} {price}；未找到可发运其全部货物的其他方式。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}, which is {sum} less than this plan.</source>
      <translation>全部走零担需 {all}，比本方案少 {sum}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>This plan costs the same as sending all by LTL.</source>
      <translation>本方案与全部走零担的费用相同。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>All by LTL would cost {all}. This plan saves {sum}, or {share}.</source>
      <translation>全部走零担需 {all}。本方案节省 {sum}，即 {share}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>Pallet {name}: {lines}</source>
      <translation>托盘 {name}：{lines}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>No LTL rate</source>
      <translation>无零担费率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/shipping_words.py" />
      <source>zone {name}</source>
      <translation>分区 {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>{count} cases of {item} do not fit on one layer of {pallet}.</source>
      <translation>{pallet} 的一层放不下 {count} 箱 {item}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too high for {pallet}.</source>
      <translation>{item} 的库存整托比 {pallet} 的限高高出 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/stock.py" />
      <source>The stock pallet of {item} is {amount} too heavy for {pallet}.</source>
      <translation>{item} 的库存整托比 {pallet} 的限重超出 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 10 km.</source>
      <translation>{value} 不得超过 10 km。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a million tonnes.</source>
      <translation>{value} 不得超过一百万吨。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a billion.</source>
      <translation>{value} 不得超过十亿。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a trillion.</source>
      <translation>{value} 不得超过一万亿。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most 1: write 0.8 for 80%.</source>
      <translation>{value} 不得超过 1：80% 请写作 0.8。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be at most a cubic kilometre.</source>
      <translation>{value} 不得超过一立方千米。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} is too large for a rate.</source>
      <translation>{value} 作为费率过大。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>entry {number}</source>
      <translation>第 {number} 项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{quantity} makes {pieces} pieces in all. A job holds at most {most}: correct the quantity or split the order.</source>
      <translation>{quantity} 使总数达到 {pieces} 件。一个任务最多 {most} 件：请更正数量或拆分订单。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must be more than 0.</source>
      <translation>{value} 必须大于 0。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>{value} must not be negative.</source>
      <translation>{value} 不得为负数。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The value</source>
      <translation>该值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not in this job. Add it, or correct the name.</source>
      <translation>此任务中没有“{name}”。请添加或更正名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name one item or one pallet here.</source>
      <translation>请在此指定一种货品或一个托盘。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name an item here.</source>
      <translation>请在此指定一种货品。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is empty. Give it a name.</source>
      <translation>id 为空。请为其命名。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The id is used twice. Give each entry its own.</source>
      <translation>id 重复。请为每个条目使用不同的 id。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A size is missing. Give length, width and height; only parcel goods may give a volume instead.</source>
      <translation>缺少尺寸。请给出长、宽、高；只有快递货物可用体积代替。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Name at least one side that may stand vertical.</source>
      <translation>请至少指定一条可竖直的边。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A cylinder's length and width are both its diameter. Make them equal.</source>
      <translation>圆柱体的长和宽都是直径。请改为相等。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>A piece must sink in by less than its height.</source>
      <translation>嵌套深度必须小于货物高度。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the customers. Add or correct it.</source>
      <translation>客户中没有“{name}”。请添加或更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the pallets. Add or correct it.</source>
      <translation>托盘中没有“{name}”。请添加或更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>"{name}" is not among the vehicles. Correct it.</source>
      <translation>车辆中没有“{name}”。请更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axle must lie behind the front axle or kingpin.</source>
      <translation>后轴必须位于前轴或牵引销之后。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The drive axle must lie behind the steer axle.</source>
      <translation>驱动轴必须位于转向轴之后。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>The rear axles must lie within their sliding range, and that behind the kingpin.</source>
      <translation>后轴必须位于滑动范围内，且该范围须在牵引销之后。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give at least one band, in rising order of weight.</source>
      <translation>请至少给出一个重量档，并按重量从小到大排列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/validation.py" />
      <source>Give all of length, width and height, or none of them.</source>
      <translation>长、宽、高请全部填写或全部留空。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door width</source>
      <translation>门宽</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Empty means that the whole end opens.</source>
      <translation>留空表示整个端面均可打开。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Door height</source>
      <translation>门高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places across</source>
      <translation>横向托位数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Splits the floor into equal places, one stack to each.</source>
      <translation>将地板等分为托位，每个托位放一垛。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Places along</source>
      <translation>纵向托位数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor steer axle at</source>
      <translation>牵引车转向轴位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall; negative is before it.</source>
      <translation>从前壁量起；负数表示在前壁之前。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tractor drive axle at</source>
      <translation>牵引车驱动轴位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front wall.</source>
      <translation>从前壁量起。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle limit</source>
      <translation>转向轴限载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle limit</source>
      <translation>驱动轴限载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Steer axle when empty</source>
      <translation>空载转向轴荷</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Drive axle when empty</source>
      <translation>空载驱动轴荷</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Least on drive axle</source>
      <translation>驱动轴最低占比</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Of the gross weight.</source>
      <translation>占车货总重的比例。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide from</source>
      <translation>滑动后轴起点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandems slide to</source>
      <translation>滑动后轴终点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Tandem hole spacing</source>
      <translation>滑动后轴孔距</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front axle or kingpin at</source>
      <translation>前轴或牵引销位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear axles at</source>
      <translation>后轴位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front limit</source>
      <translation>前轴限载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear limit</source>
      <translation>后轴限载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Front when empty</source>
      <translation>空载前轴荷</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Rear when empty</source>
      <translation>空载后轴荷</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Axle safety margin</source>
      <translation>轴荷安全余量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>This share of every axle limit is kept free.</source>
      <translation>每个轴荷限值都留出这一比例。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Balance only above</source>
      <translation>超过此重量才需平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Lighter goods need not be balanced.</source>
      <translation>更轻的货物无需平衡。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Open top up to</source>
      <translation>开顶限高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>It is loaded by crane, up to this height above the floor.</source>
      <translation>用吊车装货，最高可到地板以上此高度。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Position</source>
      <translation>位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From the front × from the left × from the floor. One row for each obstacle.</source>
      <translation>距前壁 × 距左壁 × 距地板。每个障碍物一行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From front</source>
      <translation>距前壁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From left</source>
      <translation>距左壁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>From floor</source>
      <translation>距地板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh. Empty means no limit.</source>
      <translation>货物的最大允许重量。留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For one vehicle, unless a customer has a price for the lane.</source>
      <translation>每辆车的价格，客户另有线路价格的除外。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Available</source>
      <translation>可用数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>How many there are. Empty means no limit.</source>
      <translation>可用的数量。留空表示不限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Example price</source>
      <translation>示例价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The price came with a preset and is no quote.</source>
      <translation>此价格来自预设，并非报价。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Obstacles</source>
      <translation>障碍物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Wheel arches, a cooling unit and the like.</source>
      <translation>轮罩、制冷机组等。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Kind</source>
      <translation>种类</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Truck</source>
      <translation>整车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Sea container</source>
      <translation>海运集装箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Road limit</source>
      <translation>道路限重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most that the goods may weigh on today's road, if that is less than the payload.</source>
      <translation>当日道路允许的最大货重（低于额定载重时填写）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Price per further drop</source>
      <translation>每增加一站的价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>For each customer after the first.</source>
      <translation>第一个客户之后的每个客户。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Opens at the sides</source>
      <translation>侧面可开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Both long sides open, as on a curtainsider.</source>
      <translation>两个长边都可打开，如侧帘车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>Floor load limit</source>
      <translation>地板线载荷限值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/vehicles.py" />
      <source>The most weight per length of floor, averaged over any 2 m.</source>
      <translation>单位地板长度的最大重量，按任意 2 米平均。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Front axle</source>
      <translation>前轴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Rear axle</source>
      <translation>后轴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Steer axle</source>
      <translation>转向轴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Drive axle</source>
      <translation>驱动轴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/model/wording.py" />
      <source>Kingpin</source>
      <translation>牵引销</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>Courier cartons are planned for the goal cost, and this job has the goal fill.</source>
      <translation>快递纸箱按目标 cost 规划，而此任务的目标是 fill。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/plan.py" />
      <source>it goes only with {item}, which cannot go</source>
      <translation>只能与 {item} 一同发运，而后者无法发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>not marked as parcel goods</source>
      <translation>未标记为快递货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>no carton is priced for zone {zone}</source>
      <translation>没有纸箱设有分区 {zone} 的运价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>its customer has no zone, and every carton has one</source>
      <translation>其客户没有分区，而所有纸箱都限定了分区</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>the job has no carton</source>
      <translation>任务中没有纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>larger than every carton</source>
      <translation>比所有纸箱都大</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>heavier than the limit of every carton that is large enough</source>
      <translation>超过所有尺寸够大的纸箱的限重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/courier/quotes.py" />
      <source>every carton that holds it has a volumetric weight above its tariff's limit</source>
      <translation>能装下它的纸箱，体积重都超过运价表上限</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/finishing.py" />
      <source>a filler takes only the room that is left</source>
      <translation>填充货物只占用剩余空间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/keep.py" />
      <source>no valid way to ship it was found</source>
      <translation>未找到符合规则的发运方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/carriage.py" />
      <source>no available vehicle has room for it under the rules</source>
      <translation>按照规则，可用车辆中都没有空位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>no carrier has a price for so much</source>
      <translation>没有承运商对此数量有报价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/handover.py" />
      <source>it cannot go the same way as the rest of its customer's goods, as the rules ask</source>
      <translation>无法按规则要求与该客户的其余货物以同一方式发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>no carrier takes it, and no vehicle</source>
      <translation>没有承运商或车辆可以承运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/orders.py" />
      <source>it fits no available vehicle</source>
      <translation>可用车辆都装不下</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to LTL, but its customer has no LTL rate</source>
      <translation>已指定零担，但其客户没有零担费率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to the courier, which cannot take it: {reason}</source>
      <translation>已指定快递，但快递无法承运：{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>pinned to a vehicle, but it fits none that is available</source>
      <translation>已指定整车，但可用车辆都装不下</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no vehicle, has no LTL rate and cannot go by courier: {reason}</source>
      <translation>任何车辆都装不下，没有零担费率，也不能发快递：{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/modes/ways.py" />
      <source>it fits no available vehicle, and its customer has no LTL rate</source>
      <translation>可用车辆都装不下，且其客户没有零担费率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it is part of no whole set</source>
      <translation>它不属于任何完整的套件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>part of its group cannot be put on a pallet</source>
      <translation>所在组的部分货物无法码托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>it would overhang pallet {pallet}</source>
      <translation>会超出托盘 {pallet} 的边缘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>heavier than the payload of pallet {pallet}</source>
      <translation>超过托盘 {pallet} 的载重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/lines.py" />
      <source>too tall for the height limit on pallet {pallet}</source>
      <translation>超过托盘 {pallet} 的限高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/pallets/postponing.py" />
      <source>postponed to save a truck</source>
      <translation>为省一辆车而延后发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/plain/plan.py" />
      <source>the planner is still starting up</source>
      <translation>配载程序仍在启动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/che.py" />
      <source>The method che needs the goal cost, loose goods that fit, and no groups, pins or share_only_whole.</source>
      <translation>方法 che 要求目标为 cost、货物为装得下的散件，且没有分组、指定方式或 share_only_whole。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and the job also has vehicles or LTL rates.</source>
      <translation>此方法只规划快递纸箱，而任务中还有车辆或零担费率。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method plans courier cartons alone, and some goods are pinned to another way.</source>
      <translation>此方法只规划快递纸箱，而部分货物已指定其他方式。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes one carton type for each customer, and the job offers several.</source>
      <translation>此方法对每个客户只用一种箱型，而任务中有多种。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method counts goods by weight and volume, and cannot honour a carton's sizes.</source>
      <translation>此方法按重量和体积计算货物，无法考虑纸箱尺寸。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/hu.py" />
      <source>This method takes at most {count} pieces for a customer.</source>
      <translation>此方法对每个客户最多处理 {count} 件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/methods.py" />
      <source>There is no method "{name}". Choose from {names}.</source>
      <translation>没有“{name}”这种方法。请从 {names} 中选择。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method plans vehicles only: no LTL, no courier and no rule on sharing a vehicle.</source>
      <translation>此方法只规划车辆：不含零担、快递和拼车规则。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>This method needs one type of vehicle, with fixed places, and the goal of least cost.</source>
      <translation>此方法要求只有一种带固定托位的车型，且目标为费用最低。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/moura.py" />
      <source>no vehicle is left for it</source>
      <translation>已没有可用车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method fills a single vehicle. Set the goal to "fill", with one vehicle available.</source>
      <translation>此方法只装满一辆车。请将目标设为“fill”，且只提供一辆车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method loads loose pieces only. It builds no pallets, and uses no LTL or courier.</source>
      <translation>此方法只装散件，不码托，也不使用零担或快递。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>This method takes at most {most} pieces. Leave out --method.</source>
      <translation>此方法最多处理 {most} 件。请去掉 --method。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/ocloo.py" />
      <source>no room was found for it</source>
      <translation>未找到空位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the model found no truck for it in time</source>
      <translation>未能在限定时间内为其找到车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>the goal fill</source>
      <translation>目标 fill</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a job with no vehicles</source>
      <translation>没有车辆的任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>goods that can be stacked</source>
      <translation>可堆叠的货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>carriers, routes and charges for stops</source>
      <translation>承运商、线路和停靠费用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>building pallets</source>
      <translation>码托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>courier cartons</source>
      <translation>快递纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>pins and groups</source>
      <translation>指定方式和分组</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>axles and balance</source>
      <translation>轴荷和平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>fixed places and obstacles</source>
      <translation>固定托位和障碍物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>a customer split between LTL and trucks</source>
      <translation>同一客户分走零担和整车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/published/zhou.py" />
      <source>This method cannot plan {features}. Use the default.</source>
      <translation>此方法不支持{features}。请使用默认方法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/shipping.py" />
      <source>its group goes whole or not at all, and part of it cannot go</source>
      <translation>所在组不可拆分，且其中部分货物无法发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/groups.py" />
      <source>its group goes whole or not at all, and does not fit</source>
      <translation>所在组不可拆分，且整组装不下</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/loading.py" />
      <source>another part of its set cannot go</source>
      <translation>其套件的另一部分无法发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>it is part of no whole set that fits; sets on pallets go all in one vehicle</source>
      <translation>它不属于任何装得下的完整套件；托盘上的套件须全部装入同一车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>no place for it keeps the axles and the balance right</source>
      <translation>没有同时满足轴荷和平衡要求的位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/plans.py" />
      <source>the obstacles leave no room for it</source>
      <translation>受障碍物限制，没有空位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has two classes that must be kept apart</source>
      <translation>它同时属于两个必须隔离的类别</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>it has no sizes, so it cannot be placed in a vehicle</source>
      <translation>没有尺寸，无法装车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>no vehicle that could take it is available</source>
      <translation>能装运它的车辆均不可用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every floor, even on bearers</source>
      <translation>对任何地板都过重，即使使用垫木也不行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too heavy for every vehicle</source>
      <translation>对所有车辆都超重</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every door</source>
      <translation>所有车门都进不去</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for a pallet place</source>
      <translation>超出一个托位的大小</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/refusals.py" />
      <source>too large for every vehicle</source>
      <translation>对所有车辆都过大</translation>
    </message>
    <message>
      <location filename="../../loadplanner/planning/vehicles/single.py" />
      <source>there is no room left for it</source>
      <translation>已没有空位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too tall for the door.</source>
      <translation>{piece}比车门高 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is {amount} too wide for the door.</source>
      <translation>{piece}比车门宽 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} reaches {amount} out of its place.</source>
      <translation>{piece}超出其托位 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} shares a place with {other}.</source>
      <translation>{piece}与{other}占用同一托位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/access.py" />
      <source>{piece} is loose but belongs on a {pallet} pallet.</source>
      <translation>{piece}是散件，但应码在 {pallet} 托盘上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan accounts for {counted} of {item}, but the order has {ordered}.</source>
      <translation>方案中 {item} 共 {counted} 件，但订单为 {ordered} 件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>{count} pallets are called {name}.</source>
      <translation>有 {count} 个托盘都名为 {name}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is built, but neither shipped nor left behind.</source>
      <translation>托盘 {name} 已码好，但既未发运也未列为未装。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Pallet {name} is in the plan {count} times.</source>
      <translation>托盘 {name} 在方案中出现 {count} 次。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>The plan uses {used} of {name}, with {most} available.</source>
      <translation>方案使用了 {used} 辆 {name}，但只有 {most} 辆可用。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/accounts.py" />
      <source>Group {group} goes whole or not at all, but leaves {left} of its {ordered} pieces behind.</source>
      <translation>组 {group} 不可拆分，但其 {ordered} 件中有 {left} 件未装。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods stick out by {excess}.</source>
      <translation>箱内货物超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is empty.</source>
      <translation>箱内是空的。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It holds goods for {count} customers.</source>
      <translation>箱内装有 {count} 个客户的货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>{item} may not go by courier.</source>
      <translation>{item} 不可发快递。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It lists {item} but holds none.</source>
      <translation>清单列有 {item}，但箱内没有。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, which is not the zone of {customer}.</source>
      <translation>此箱用于分区 {zone}，不是 {customer} 所在的分区。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is for zone {zone}, and its goods have no zone.</source>
      <translation>此箱用于分区 {zone}，而箱内货物没有分区。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its goods take {excess} more than its {limit}.</source>
      <translation>货物体积比其容积 {limit} 多 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>Its volumetric weight is {excess} over its {limit} limit.</source>
      <translation>体积重比上限 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It is {excess} over its {limit} limit.</source>
      <translation>比上限 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It has no place for {count} of {item}.</source>
      <translation>有 {count} 件 {item} 没有位置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cartons.py" />
      <source>It shows more of {item} than it lists.</source>
      <translation>摆放的 {item} 多于清单所列。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>Up to {count} order lines stand open at the door at once.</source>
      <translation>门口最多同时有 {count} 个订单行未装完。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/cautions.py" />
      <source>More like this: {count}.</source>
      <translation>同类情况另有 {count} 处。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/check.py" />
      <source>Carton {number}</source>
      <translation>纸箱 {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states no cost, but adds up to {cost}.</source>
      <translation>方案未列出费用，但合计为 {cost}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan states a cost of {stated}, but adds up to {cost}.</source>
      <translation>方案所列费用为 {stated}，但合计为 {cost}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is better than what it states as the best possible.</source>
      <translation>方案优于其自身所列的理论最优值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/claims.py" />
      <source>The plan is called optimal but does not meet its bound.</source>
      <translation>方案标为最优，但未达到其理论界限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the front wall and needs {least}.</source>
      <translation>{piece}距前壁 {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the left wall and needs {least}.</source>
      <translation>{piece}距左壁 {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the door and needs {least}.</source>
      <translation>{piece}距车门 {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the right wall and needs {least}.</source>
      <translation>{piece}距右壁 {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from the roof and needs {least}.</source>
      <translation>{piece}距车顶 {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/clearance.py" />
      <source>{piece} is {gap} from {other} and needs {least}.</source>
      <translation>{piece}距{other} {gap}，至少需要 {least}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than its {limit} limit.</source>
      <translation>{piece}的承重比上限 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>{piece} carries {excess} more than the {limit} that it is assumed to bear.</source>
      <translation>{piece}的承重比假定上限 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/crush.py" />
      <source>The stack from {piece} up is {count} layers high, and the limit is {limit}.</source>
      <translation>从{piece}起向上堆了 {count} 层，上限为 {limit} 层。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>{customer} is on no route, and so shares no vehicle.</source>
      <translation>{customer} 不在任何线路上，因此不能拼车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for more than one route: {routes}.</source>
      <translation>装有多条线路的货物：{routes}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/customers.py" />
      <source>It carries goods for {count} customers, and the limit is {most}.</source>
      <translation>此车装有 {count} 个客户的货物，上限为 {most} 个。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/heavy_on_light.py" />
      <source>{piece} weighs {heavy} and rests on {other}, which weighs {light}.</source>
      <translation>{piece}重 {heavy}，却压在重 {light} 的{other}上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/line_load.py" />
      <source>The floor carries {load} from {start} to {end}, but takes only {limit}. Spread the heavy goods out.</source>
      <translation>地板在 {start} 至 {end} 处承受 {load}，但限值仅为 {limit}。请将重货分散。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to a vehicle, but goes another way.</source>
      <translation>{line} 已指定整车，却以其他方式发运。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to LTL, but goes another way.</source>
      <translation>{line} 已指定零担，却以其他方式发运。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} is pinned to the courier, but goes another way.</source>
      <translation>{line} 已指定快递，却以其他方式发运。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} must go one way, but goes {count} different ways.</source>
      <translation>{customer}只能用一种方式发运，却用了 {count} 种。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{line} goes loose by LTL, but belongs on a {pallet} pallet.</source>
      <translation>{line} 以散件走零担，但应码在 {pallet} 托盘上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} has no LTL rate, but some of its goods go by LTL.</source>
      <translation>{customer}没有零担费率，但其部分货物走零担。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/modes.py" />
      <source>{customer} shares this vehicle but is split over {count} vehicles.</source>
      <translation>{customer}拼用此车，但货物分装在 {count} 辆车上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It has no boxes on it.</source>
      <translation>托盘上没有箱子。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>{piece} does not belong on a pallet of type {type}.</source>
      <translation>{piece}不应码在 {type} 型托盘上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes the goods of {count} customers.</source>
      <translation>混装了 {count} 个客户的货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>It mixes {count} order lines.</source>
      <translation>混装了 {count} 个订单行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/pallets.py" />
      <source>Its centre of gravity is {excess} too far from the middle.</source>
      <translation>重心偏离中心，超限 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} has no sizes, so it cannot be placed.</source>
      <translation>{piece}没有尺寸，无法摆放。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is placed as {placed} but is {size}.</source>
      <translation>{piece}按 {placed} 摆放，但实际为 {size}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} is turned, but must keep its length along the vehicle.</source>
      <translation>{piece}已旋转，但其长边必须沿车长方向。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} stands on a side that it may not stand on.</source>
      <translation>{piece}朝下的一面不允许作为底面。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/poses.py" />
      <source>{piece} must be turned, as forks cannot enter the side that faces the door.</source>
      <translation>{piece}必须转向，因为朝门的一侧无法进叉。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and stands in the way.</source>
      <translation>{piece}无法就位，因为先装的{other}挡住了通道。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} cannot get to its place, as {other} is loaded before it and lies above.</source>
      <translation>{piece}无法就位，因为先装的{other}位于其上方。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} is out of reach: what is loaded before it keeps the loader more than {reach} away.</source>
      <translation>{piece}够不着：先装的货物使装卸工与其相距超过 {reach}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/reach.py" />
      <source>{piece} ends higher than the door, and is {amount} too near it to be lifted into place.</source>
      <translation>{piece}的顶部高于门，且离门过近（差 {amount}），无法抬升就位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/remarks.py" />
      <source>The goods stand {amount} above the top. Book it as over-height.</source>
      <translation>货物高出顶部 {amount}。请按超高货订舱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the front wall.</source>
      <translation>{piece}超出前壁 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the left wall.</source>
      <translation>{piece}超出左壁 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the floor.</source>
      <translation>{piece}陷入地板 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the door.</source>
      <translation>{piece}超出车门 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the right wall.</source>
      <translation>{piece}超出右壁 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the roof.</source>
      <translation>{piece}超出车顶 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount}.</source>
      <translation>{piece}超出托盘边缘 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overhangs the pallet by {amount} more than it may.</source>
      <translation>{piece}超出托盘边缘，比允许值多 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sinks {amount} into the deck.</source>
      <translation>{piece}陷入托盘面 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} sticks out {amount} past the height limit.</source>
      <translation>{piece}超出限高 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}, and {more} more.</source>
      <translation>{piece}与{other}重叠 {depth}，另与 {more} 件重叠。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} overlaps {other} by {depth}.</source>
      <translation>{piece}与{other}重叠 {depth}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into {obstacle}.</source>
      <translation>{piece}与 {obstacle} 重叠 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/room.py" />
      <source>{piece} runs {amount} into a fixed obstacle.</source>
      <translation>{piece}与固定障碍物重叠 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/segregation.py" />
      <source>It holds {goods} ({first}) and {other} ({second}), which must be kept apart.</source>
      <translation>同时装有必须隔离的 {goods}（{first}）和 {other}（{second}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/sets.py" />
      <source>Set {name} is not whole. It lacks {pieces}.</source>
      <translation>套装 {name} 不完整，缺少 {pieces}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is not stackable.</source>
      <translation>{piece}压在不可堆叠的{other}上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is fragile.</source>
      <translation>{piece}压在易碎的{other}上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which has another stack code.</source>
      <translation>{piece}压在堆叠代码不同的{other}上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} rests on {other}, which is round and lies on its side.</source>
      <translation>{piece}压在横放的圆形{other}上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stacking.py" />
      <source>{piece} is placed as nested, but does not sit squarely in a piece of its kind.</source>
      <translation>{piece}按嵌套放置，但没有正对嵌入同类货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stock.py" />
      <source>A stock pallet of {item} is broken down: {whole} go whole, and {most} could.</source>
      <translation>{item} 的库存整托被拆开：整托发运 {whole} 个，本可发 {most} 个。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} (pallet {name})</source>
      <translation>第 {number} 件（托盘 {name}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/stow.py" />
      <source>piece {number} ({name})</source>
      <translation>第 {number} 件（{name}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} lies neither on something flat nor in a groove.</source>
      <translation>{piece}既不在平面上，也不在凹槽中。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} is loaded before {other}, which it rests on.</source>
      <translation>{piece}先于其下方的{other}装入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} must stand on the floor, not {height} up.</source>
      <translation>{piece}必须落地放置，不能放在 {height} 高处。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on nothing.</source>
      <translation>{piece}悬空。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/support.py" />
      <source>{piece} rests on {share} of its base and needs {needed}.</source>
      <translation>{piece}的底面只有 {share} 得到支撑，需要 {needed}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} lies above {other} for stop {earlier}.</source>
      <translation>第 {later} 站的{piece}位于第 {earlier} 站的{other}上方。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {later} blocks the way out for {other} for stop {earlier}.</source>
      <translation>第 {later} 站的{piece}挡住了第 {earlier} 站的{other}的卸货通道。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>{piece} for stop {stop} is shut in by later stops, at the rear and on both sides.</source>
      <translation>第 {stop} 站的{piece}在后方和两侧都被后续站点的货物围住。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>no customer</source>
      <translation>无客户</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/unloading.py" />
      <source>The goods for {first} and {second} are out of their zones by {amount}.</source>
      <translation>{first} 和 {second} 的货物越出各自区域 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The front axle is {excess} over its {limit} limit.</source>
      <translation>前轴比限载 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The rear axle is {excess} over its {limit} limit.</source>
      <translation>后轴比限载 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The steer axle is {excess} over its {limit} limit.</source>
      <translation>转向轴比限载 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {excess} over its {limit} limit.</source>
      <translation>驱动轴比限载 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The kingpin is {excess} over its {limit} limit.</source>
      <translation>牵引销比限载 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the front wall.</source>
      <translation>重心偏向前壁，超限 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far towards the door.</source>
      <translation>重心偏向车门，超限 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the left.</source>
      <translation>重心偏左，超限 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The centre of gravity is {excess} too far to the right.</source>
      <translation>重心偏右，超限 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} payload.</source>
      <translation>货重比额定载重 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The goods weigh {excess} more than the {limit} road limit.</source>
      <translation>货重比道路限重 {limit} 超出 {excess}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>That is on the way to stop {stop}, with the earlier stops' goods gone.</source>
      <translation>这发生在前往第 {stop} 站途中，此前各站的货物已卸下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/rules/weights.py" />
      <source>The drive axle is {lack} short of the {least} that it needs for grip.</source>
      <translation>驱动轴荷比保证附着力所需的 {least} 少 {lack}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road; any sea for containers</source>
      <translation>公路；集装箱按任意海域</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road</source>
      <translation>公路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area A (Baltic)</source>
      <translation>公路及 A 海区（波罗的海）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area B (North Sea, Mediterranean)</source>
      <translation>公路及 B 海区（北海、地中海）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and sea area C (any sea)</source>
      <translation>公路及 C 海区（任意海域）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road and rail</source>
      <translation>公路及铁路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/forces.py" />
      <source>Road in the United States</source>
      <translation>美国公路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the front wall</source>
      <translation>支挡或绑扎朝向前壁的一面</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the door</source>
      <translation>支挡或绑扎朝向车门的一面</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the left wall</source>
      <translation>支挡或绑扎朝向左壁的一面</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Block or lash the face towards the right wall</source>
      <translation>支挡或绑扎朝向右壁的一面</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can fall unless it is held</source>
      <translation>不加固可能坠落</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Can tip unless it is held</source>
      <translation>不加固可能倾倒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fill the void of {size}</source>
      <translation>填充 {size} 的空隙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Fix chocks against rolling</source>
      <translation>固定楔块以防滚动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/securing/marks.py" />
      <source>Lay bearers {length} long along the floor</source>
      <translation>沿地板纵向铺设 {length} 长的垫木</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Labels</source>
      <translation>标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Page {page} of {pages}</source>
      <translation>第 {page} 页，共 {pages} 页</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/book.py" />
      <source>Some characters print as empty boxes, because no font on this computer has them. Install a font for that script, such as Noto Sans CJK for Chinese.</source>
      <translation>本机字体缺少某些字符，它们会打印成空框。请安装相应文字的字体，例如中文可用 Noto Sans CJK。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>This load breaks a rule.</source>
      <translation>此装载违反规则。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Loaded by</source>
      <translation>装车人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Checked by</source>
      <translation>复核人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>Driver</source>
      <translation>司机</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: securing</source>
      <translation>{vehicle}：加固</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: manifest</source>
      <translation>{vehicle}：送货清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: packing list</source>
      <translation>{vehicle}：装箱单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/contents.py" />
      <source>{vehicle}: gross mass</source>
      <translation>{vehicle}：总质量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Type</source>
      <translation>类型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons</source>
      <translation>纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Billed weight</source>
      <translation>计费重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Handed over by</source>
      <translation>交货人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Collected by</source>
      <translation>提货人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Date and time</source>
      <translation>日期和时间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip: {customer}</source>
      <translation>装箱明细：{customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packing slip</source>
      <translation>装箱明细</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Packed by</source>
      <translation>装箱人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Carton {number} ({place} of {count}): {type}, {weight}</source>
      <translation>纸箱 {number}（{place}/{count}）：{type}，{weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Cartons {first} to {last}, each: {type}, {weight}</source>
      <translation>纸箱 {first} 至 {last}，每箱：{type}，{weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Order line</source>
      <translation>订单行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Quantity</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Bottom, from above</source>
      <translation>底层，俯视</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Step {number}</source>
      <translation>第 {number} 步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>Parcel no.</source>
      <translation>包裹号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{number} of {count}</source>
      <translation>{number} / {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/courier/pages.py" />
      <source>{type}, zone {zone}</source>
      <translation>{type}，分区 {zone}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Inside {size}</source>
      <translation>内部尺寸 {size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Route {route}</source>
      <translation>线路 {route}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Stop {stop}: {customers}</source>
      <translation>第 {stop} 站：{customers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: not safe</source>
      <translation>注意：不安全</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Cautions: hard to load</source>
      <translation>注意：不易装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Not listed here: {count} more.</source>
      <translation>另有 {count} 项未在此列出。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Weight of the goods</source>
      <translation>货物重量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Loading metres</source>
      <translation>装载米</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from front</source>
      <translation>重心：距前壁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: from left</source>
      <translation>重心：距左壁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: OVER {limit}</source>
      <translation>{amount}：超过限值 {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{length}, off centre by {share}</source>
      <translation>{length}，偏心 {share}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Centre of gravity: height</source>
      <translation>重心：高度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Heaviest 2 m of floor</source>
      <translation>负荷最大的 2 m 地板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount}: UNDER {limit}</source>
      <translation>{amount}：低于下限 {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{axle}, on the way to stop {stop}</source>
      <translation>{axle}，前往站点 {stop} 途中</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.</source>
      <translation>从距前壁 {gap} 处开始装，不要紧贴前壁。请塞紧或绑扎货物，防止滑动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.</source>
      <translation>将滑动轴组中心调至牵引销后 {distance}。轴荷按此位置计算。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Lay bearers first, as the securing page shows, under: {pieces}.</source>
      <translation>先按加固页在以下货物下铺设垫木：{pieces}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.</source>
      <translation>超高 {excess}，最高距地板 {top}：{pieces}。请告知承运商。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.</source>
      <translation>所载类别：{classes}。此处的隔离仅供参考，不构成任何认证。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/figures.py" />
      <source>{amount} of {limit}</source>
      <translation>{amount} / {limit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Load in the order of the numbers. Positions are those of a piece's front left corner.</source>
      <translation>按编号顺序装载。位置以货物的左前角为准。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>In a stack, the lowest number is at the bottom.</source>
      <translation>同一垛中，序号最小的在最下面。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>FRONT WALL</source>
      <translation>前壁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>DOOR</source>
      <translation>车门</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>Goods</source>
      <translation>货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/forklift.py" />
      <source>on no. {number}</source>
      <translation>在 {number} 号上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>Pallet {pallet}: {contents}</source>
      <translation>托盘 {pallet}：{contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>{cases} cases of {lines} lines</source>
      <translation>{lines} 个订单行共 {cases} 箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/goods.py" />
      <source>This way up.</source>
      <translation>此面向上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/language.py" />
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/logo.py" />
      <source>{path}: cannot be read as a picture. Choose a PNG or JPEG file.</source>
      <translation>{path}：无法作为图片读取。请选择 PNG 或 JPEG 文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Ways of shipping compared</source>
      <translation>运输方式对比</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Customers who share a truck share its price in proportion to what each would pay alone.</source>
      <translation>拼车客户按各自单独发运所需费用的比例分摊车费。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by courier</source>
      <translation>全部走快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>All by LTL</source>
      <translation>全部走零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Goes by</source>
      <translation>运输方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Why</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>LTL hand-over list</source>
      <translation>零担交接单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Consignments</source>
      <translation>票数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>Carrier and driver</source>
      <translation>承运商和司机</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/ltl/pages.py" />
      <source>up to {weight}</source>
      <translation>{weight} 以内</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customers</source>
      <translation>客户</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Customer and address</source>
      <translation>客户及地址</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>Received by: name, signature, time, damage</source>
      <translation>收货人：姓名、签字、时间、货损</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above</source>
      <translation>俯视</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>From above, with the stop of each piece</source>
      <translation>俯视，标有每件货物的站点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/manifest.py" />
      <source>{start} to {end} from the door</source>
      <translation>距车门 {start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>2×5×4 is a block of small pieces: 2 deep, 5 wide and 4 high.</source>
      <translation>2×5×4 表示一组小件：深 2 件、宽 5 件、高 4 件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>Pallets {pallets}, each with {contents}</source>
      <translation>托盘 {pallets}，每托装 {contents}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/marked_load.py" />
      <source>No. {numbers}</source>
      <translation>序号 {numbers}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From above; the left wall is at the bottom</source>
      <translation>俯视；左壁在图的下方</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left side</source>
      <translation>左侧视图</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the left, with the door on the right</source>
      <translation>从左侧看，车门在右</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>From the door, fully loaded</source>
      <translation>从车门看，装完后</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Left and right are as seen from the door.</source>
      <translation>左右以从车门向内看为准。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>The quartered disc is the centre of gravity.</source>
      <translation>四分圆标记为重心。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Triangles mark the axles or the kingpin.</source>
      <translation>三角形表示车轴或牵引销。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Crossed boxes are parts of the vehicle.</source>
      <translation>打叉的方框是车辆部件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Mark</source>
      <translation>标记</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Size of one</source>
      <translation>单件尺寸</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Handling</source>
      <translation>搬运要求</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/overview.py" />
      <source>Goods to bring to the dock</source>
      <translation>需备至月台的货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The pallets add {pallets}, which makes {all} in all.</source>
      <translation>托盘另重 {pallets}，合计 {all}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Where only a part of a line is here, the order's own totals are cut down to that part.</source>
      <translation>订单行仅部分装在此处时，订单自带的合计数已按比例折算。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Verified gross mass (VGM): worksheet for method 2</source>
      <translation>核实总质量（VGM）：方法二计算表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As planned</source>
      <translation>计划值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>As weighed</source>
      <translation>实称值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Some goods have no weight in the order, so no total can be given.</source>
      <translation>部分货物在订单中没有重量，因此无法给出合计。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>The shipper declares the mass, by a method that the state of packing has approved (SOLAS VI/2). This worksheet only adds up the figures of the plan. The tare on the container's door counts.</source>
      <translation>总质量由托运人按装箱所在国认可的方法申报（SOLAS VI/2）。本表仅汇总方案中的数字。皮重以箱门标注为准。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Shipper</source>
      <translation>托运人</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Name in capitals</source>
      <translation>姓名（正楷）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Signature</source>
      <translation>签名</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/packing_pages.py" />
      <source>Container no.</source>
      <translation>箱号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Pallet {pallet}</source>
      <translation>托盘 {pallet}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Build {count} pallets alike</source>
      <translation>码 {count} 个相同的托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>{height} high with the deck</source>
      <translation>含托高 {height}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Location</source>
      <translation>库位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Cases</source>
      <translation>箱数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Finished</source>
      <translation>完成</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layer {number}</source>
      <translation>第 {number} 层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/build_sheet.py" />
      <source>Layers {numbers}</source>
      <translation>第 {numbers} 层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Stacks by place</source>
      <translation>各托位货垛</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Each pallet shows its name and its stop. Load from the front wall to the door.</source>
      <translation>每个托盘标有名称和站点。请从前壁向车门装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>This load breaks a rule. Do not load it as shown.</source>
      <translation>此装载违反规则。请勿按图装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pallet build sheets</source>
      <translation>码托作业单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Pick in the order of the numbers. The pictures are from above, and show that number on each case. 3×4 is four cases of no. 3 on top of each other. White cases are already in place.</source>
      <translation>请按序号拣货。图为俯视图，每箱标有该序号。3×4 表示 3 号货物叠放四箱。白色箱子表示已放好。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Do not build as shown. {fault}</source>
      <translation>请勿按图码托。{fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/pages.py" />
      <source>Caution: {fault}</source>
      <translation>注意：{fault}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Highest stack {top} of {roof}</source>
      <translation>最高货垛 {top} / {roof}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} door</source>
      <translation>{number} 车门</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>{number} front</source>
      <translation>{number} 前端</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Stop {stop}: {customer}</source>
      <translation>第 {stop} 站：{customer}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Cap: nothing may stand on it.</source>
      <translation>封顶托盘：上面不可放货。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Right strip</source>
      <translation>右列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Left strip</source>
      <translation>左列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/strip_chart.py" />
      <source>Strip {number} from the left</source>
      <translation>左起第 {number} 列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Height with deck</source>
      <translation>含托高度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Fill</source>
      <translation>装载率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Level top</source>
      <translation>顶面平整率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry other pallets.</source>
      <translation>上面可叠放其他托盘。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>It can carry up to {weight}.</source>
      <translation>最多可承重 {weight}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/pallets/words.py" />
      <source>Dock</source>
      <translation>月台</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>These options leave nothing to print.</source>
      <translation>按这些选项没有可打印的内容。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>Load sheets</source>
      <translation>装载单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/printing.py" />
      <source>The printer does not answer. Check that it is switched on, or save a PDF instead.</source>
      <translation>打印机无响应。请检查是否已开机，或改为保存 PDF。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>forward</source>
      <translation>向前</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>rearward</source>
      <translation>向后</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>sideways</source>
      <translation>横向</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>This is advice, not a certificate. Whoever loads and whoever drives must check it.</source>
      <translation>本页为建议，并非证书。装货人和司机必须自行核查。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Fill and block</source>
      <translation>填充与支挡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hatched: a void to fill. Black or dashed: a face to block, a chock or a bearer. With !: can tip or fall.</source>
      <translation>斜线：需填充的空隙。黑色或虚线：需支挡的面、楔块或垫木。带 !：可能倾倒或坠落。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>No void is wider than {gap}.</source>
      <translation>没有宽于 {gap} 的空隙。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>What to do</source>
      <translation>操作</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Steps</source>
      <translation>步骤</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Above floor</source>
      <translation>距地板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can fall until that is done: {pieces}.</source>
      <translation>完成前可能坠落：{pieces}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can tip, so hold them high up: {pieces}.</source>
      <translation>可能倾倒，请在高处固定：{pieces}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} along the load. Pack tight or fill them, down to {play}.</source>
      <translation>较小空隙沿纵向累计 {gap}。请装紧或填充，使其不超过 {play}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Smaller gaps add up to {gap} across the load. Pack tight or fill them, down to {play}.</source>
      <translation>较小空隙沿横向累计 {gap}。请装紧或填充，使其不超过 {play}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>The sides open, so they are not counted as blocking.</source>
      <translation>两侧可开启，因此不计作支挡。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Braking puts {force} on the front wall, and a standard one is built for {limit}. Unless this one is certified for more, lash the load forward as well.</source>
      <translation>制动时前壁受力 {force}，而标准前壁的设计值为 {limit}。除非本车经认证可承受更多，否则还须绑扎以防前移。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Hold the last wall back, so that nothing falls out when the doors are opened.</source>
      <translation>请拦住最后一面货墙，以免开门时货物掉落。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps for what is not blocked</source>
      <translation>未支挡货物的绑带</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>As loaded, nothing can slide.</source>
      <translation>按此装载，没有货物会滑动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take {forces}. Where it is left out, lash instead:</source>
      <translation>支挡须承受 {forces}。未支挡之处，改用绑扎：</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Can slide</source>
      <translation>可能滑动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps over the top</source>
      <translation>下压绑带</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or direct lashings</source>
      <translation>或直接绑扎</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {angle}°</source>
      <translation>{count} 根，{angle}°</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After each stop</source>
      <translation>每站卸货后</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>After stop</source>
      <translation>卸货站点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Load ends at</source>
      <translation>货物末端</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Blocking must take</source>
      <translation>支挡须承受</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Or straps</source>
      <translation>或绑带</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Straps, from the front wall</source>
      <translation>绑带位置（距前壁）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>{count} at {place}</source>
      <translation>{place} 处 {count} 根</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/securing_page.py" />
      <source>Assumed, by EN 12195-1 and the CTU Code: {transport}; {forces}. Friction {pallet_friction} for pallets on a swept floor and {friction} for all else. Straps of STF {pretension} and LC {capacity}; direct lashings at {angle}° to the floor and {splay}° to the way that they hold. Each piece is rigid, with its weight at its middle, and bears a strap. The straps are counted against sliding, not tipping. Figures for sea, rail, walls and lashing points are typical values.</source>
      <translation>假设条件（依据 EN 12195-1 和 CTU 规则）：{transport}；{forces}。托盘在清扫过的地板上摩擦系数为 {pallet_friction}，其余为 {friction}。绑带 STF {pretension}、LC {capacity}；直接绑扎与地板成 {angle}°，与受力方向成 {splay}°。每件货物均为刚体，重心居中，且能承受绑带。绑带数量按防滑动计算，不含防倾倒。海运、铁路、壁板和系固点的数值为典型值。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Loading, step by step</source>
      <translation>分步装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Step {step} of {steps}</source>
      <translation>第 {step} 步，共 {steps} 步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Steps {first}–{last} of {steps}</source>
      <translation>第 {first}–{last} 步，共 {steps} 步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Shaded pieces go in now; white ones are already in.</source>
      <translation>着色的货物本步装入；白色的已装好。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>3/4 is a stack with 3 at the bottom.</source>
      <translation>3/4 表示一垛，3 在底部。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Letters are the marks of the goods, and small numbers give the order of loading.</source>
      <translation>字母是货物标记，小号数字表示装载顺序。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>A×2 is two of A, one behind the other: build the far ones up first.</source>
      <translation>A×2 表示两件 A 前后排列：先码里面的。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{start} to {end} from the front wall</source>
      <translation>距前壁 {start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Build this wall {times} times, each tight against the last. The list is for one wall.</source>
      <translation>这面货墙共码 {times} 次，每面紧贴上一面。清单为一面货墙的用量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>{task}: {front} from the front, {left} from the left, {floor} up</source>
      <translation>{task}：距前壁 {front}，距左壁 {left}，高 {floor}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Qty</source>
      <translation>数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>Deep × wide × high</source>
      <translation>深 × 宽 × 高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pages.py" />
      <source>nested</source>
      <translation>套叠</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From the door</source>
      <translation>从车门看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above left</source>
      <translation>从左上方看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/step_pictures.py" />
      <source>From above, on the floor</source>
      <translation>俯视，落地层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Vehicles</source>
      <translation>车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Pieces left behind</source>
      <translation>未装件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Cost, proven the lowest</source>
      <translation>费用（已证明最低）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Volume used</source>
      <translation>已用容积</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, 1 carton</source>
      <translation>快递，1 箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Courier, {count} cartons</source>
      <translation>快递，{count} 箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is shipped</source>
      <translation>发运货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>In this table a built pallet counts as one piece.</source>
      <translation>本表中一个码好的托盘计为一件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Some vehicle prices are examples that came with the program, not quotes.</source>
      <translation>部分车辆价格是程序自带的示例，并非报价。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>What is left behind</source>
      <translation>未装货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/summary.py" />
      <source>Nothing.</source>
      <translation>无。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/unit_labels.py" />
      <source>Piece</source>
      <translation>件号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. A rule is broken. {problem}</source>
      <translation>请勿按图装载！违反了规则。{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>DO NOT LOAD AS SHOWN. There are {count} problems. The first: {problem}</source>
      <translation>请勿按图装载！共有 {count} 个问题。第一个：{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/verdicts.py" />
      <source>CAUTION. This is not safe by good practice. {problem}</source>
      <translation>注意：按良好做法，此方案不安全。{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The viewer shows loaded vehicles, and this plan has none.</source>
      <translation>查看器用于显示已装载的车辆，而此方案中没有。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Load plan</source>
      <translation>装载方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Open this file in a web browser to see the load.</source>
      <translation>请用浏览器打开此文件以查看装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>{count} pieces, {weight}</source>
      <translation>{count} 件，{weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Door</source>
      <translation>车门</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Side</source>
      <translation>侧面</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Back</source>
      <translation>上一步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Next</source>
      <translation>下一步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>First step</source>
      <translation>第一步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>The whole load</source>
      <translation>全部货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is.</source>
      <translation>拖动可旋转，双指或滚轮可缩放，点按货物可查看详情。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/sheets/viewer.py" />
      <source>Loading step</source>
      <translation>装载步骤</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>How &amp;many fit?…</source>
      <translation>能装多少(&amp;M)？…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Count one carton, drum, pallet or set against every vehicle</source>
      <translation>计算一种纸箱、桶、托盘或成套货物在每种车辆中能装多少</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;New job</source>
      <translation>新建任务(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open an order file or a saved job</source>
      <translation>打开订单文件或已保存的任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Import orders…</source>
      <translation>导入订单(&amp;I)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import</source>
      <translation>导入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Add an order file to this job, or replace its order lines</source>
      <translation>将订单文件添加到此任务，或替换其订单行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Import from the &amp;clipboard…</source>
      <translation>从剪贴板导入(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save a &amp;blank order form…</source>
      <translation>保存空白订单表(&amp;B)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Item &amp;master…</source>
      <translation>货品资料(&amp;M)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Set up the site…</source>
      <translation>设置仓库…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Use this job's set-up for every new job</source>
      <translation>将本任务的设置用于所有新任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Open a site file…</source>
      <translation>打开仓库文件…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save the site to a file…</source>
      <translation>将仓库保存为文件…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>R&amp;outes…</source>
      <translation>线路(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>E&amp;xport…</source>
      <translation>导出(&amp;X)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Num&amp;bers and seals…</source>
      <translation>箱号与封条(&amp;B)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Save load sheets as P&amp;DF…</source>
      <translation>将装载单保存为 PDF(&amp;D)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Print…</source>
      <translation>打印(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print</source>
      <translation>打印</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Preview and print the load sheets and labels</source>
      <translation>预览并打印装载单和标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Print what has c&amp;hanged…</source>
      <translation>打印有变动的部分(&amp;H)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Only the sheets and labels that differ from those last printed</source>
      <translation>仅打印与上次不同的装载单和标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Redo</source>
      <translation>重做(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Find in the table</source>
      <translation>在表格中查找(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Plan</source>
      <translation>配载(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Find the best plan for the whole order</source>
      <translation>为整个订单寻找最佳方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Stop</source>
      <translation>停止(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Stop searching and keep the best plan so far</source>
      <translation>停止搜索并保留目前最好的方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Plan the &amp;rest</source>
      <translation>配载其余货物(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Keep what is locked and plan the rest around it</source>
      <translation>保留已锁定的部分，围绕它配载其余货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Place the &amp;difference</source>
      <translation>补装差额(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Move nothing, and find a place for the pieces on the dock</source>
      <translation>不移动已装货物，为月台上的货物寻找位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Rep&amp;air</source>
      <translation>修复(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Mend the problems by moving as few pieces as possible</source>
      <translation>移动尽量少的货物来解决问题</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Balance…</source>
      <translation>平衡(&amp;B)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Balance</source>
      <translation>平衡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Bring this load's centre of gravity nearer the middle</source>
      <translation>使此车货物的重心更靠近中心</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Load by &amp;hand</source>
      <translation>手动装载(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Choose &amp;vehicles…</source>
      <translation>选择车辆(&amp;V)…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Next tab</source>
      <translation>下一个标签页(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Previous tab</source>
      <translation>上一个标签页(&amp;P)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Tables</source>
      <translation>表格(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Wide tables</source>
      <translation>加宽表格(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Give the tables the room of the plan, and back</source>
      <translation>让表格占用方案区域，或还原</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Side panel</source>
      <translation>侧栏(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Guide</source>
      <translation>使用指南(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Show the &amp;log</source>
      <translation>显示日志(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;About LoadPlanner</source>
      <translation>关于 LoadPlanner(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>Ve&amp;hicle</source>
      <translation>车辆(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;Site</source>
      <translation>仓库(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/actions.py" />
      <source>He&amp;lp</source>
      <translation>帮助(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Trade-off curve</source>
      <translation>权衡曲线</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Off centre ({unit})</source>
      <translation>偏心距（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/chart.py" />
      <source>Height ({unit})</source>
      <translation>高度（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the front</source>
      <translation>偏前 {distance}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} towards the door</source>
      <translation>偏向车门 {distance}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the left</source>
      <translation>偏左 {distance}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>{distance} to the right</source>
      <translation>偏右 {distance}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangement</source>
      <translation>摆法</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Lengthwise</source>
      <translation>纵向</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Sideways</source>
      <translation>横向</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Free at the front wall</source>
      <translation>前壁处留空</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>Arrangements</source>
      <translation>摆法</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>■ As it was</source>
      <translation>■ 原摆法</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/choices.py" />
      <source>centred</source>
      <translation>居中</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Balance {load}</source>
      <translation>平衡 {load}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>There is nothing to balance. Show a loaded vehicle first.</source>
      <translation>没有可平衡的货物。请先显示一辆已装货的车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>These goods have no weights. Enter them in the orders to balance the load.</source>
      <translation>这些货物没有重量。请在订单中输入重量后再平衡。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This vehicle is locked. Unlock it to balance it.</source>
      <translation>此车已锁定。请解锁后再平衡。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Mend this problem before balancing: {problem}</source>
      <translation>请先解决此问题再平衡：{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep the load against the &amp;front wall</source>
      <translation>货物保持紧贴前壁(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Keep</source>
      <translation>采用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Each point is the centre of gravity of another way to load the same goods, within all the rules. Further left is more central, and further down is lower. Click a point to load it.</source>
      <translation>每个点是同一批货物在符合所有规则的另一种摆法下的重心。越靠左越居中，越靠下重心越低。单击某点即按该摆法装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>This leaves {gap} free at the front wall. Block or lash the load so that it cannot slide.</source>
      <translation>前壁处会留空 {gap}。请塞紧或绑扎货物，防止滑动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>Looking for better arrangements…</source>
      <translation>正在寻找更好的摆法…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>No better arrangement within the rules was found.</source>
      <translation>未找到符合规则的更好摆法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/dialog.py" />
      <source>The search has finished. Pick an arrangement, then press Keep.</source>
      <translation>搜索已完成。请选择一种摆法，然后按“采用”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>From the side</source>
      <translation>侧视</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/balance/sketch.py" />
      <source>Front</source>
      <translation>前端</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Open a rate card</source>
      <translation>打开报价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Rate cards</source>
      <translation>报价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Reading the rate card…</source>
      <translation>正在读取报价表…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The rate card could not be read.</source>
      <translation>无法读取报价表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Paste the zones' postcodes</source>
      <translation>粘贴各分区的邮编</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table {number}</source>
      <translation>表 {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Give the carrier a name.</source>
      <translation>请为承运商命名。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Another row is already called “{name}”.</source>
      <translation>已有另一行名为“{name}”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>The card does not say which postcodes its zones hold. Type or paste them into the table, such as LS, BD, YO1-8. A * stands for all others.</source>
      <translation>报价表未说明各分区包含哪些邮编。请在表中输入或粘贴，如 01-09, 20, 21。* 表示其余全部。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Not in the prices: {text}</source>
      <translation>未计入价格：{text}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>A consignment costs its price in the table, plus the surcharge, plus the fee.</source>
      <translation>每票费用为表中价格加附加费再加手续费。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>This card replaces the one that {carrier} has now.</source>
      <translation>此报价表将替换 {carrier} 现有的报价表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>With no postcodes, these prices are not used: {zones}.</source>
      <translation>因没有邮编，以下价格不会使用：{zones}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Customers of this job with no price: {postcodes}.</source>
      <translation>本任务中没有价格的客户：{postcodes}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>Table of the rate card</source>
      <translation>报价表中的表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>How the card was read</source>
      <translation>报价表的读取方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/card_dialog.py" />
      <source>In the spreadsheet, first copy each zone's name with its postcodes.</source>
      <translation>请先在电子表格中复制各分区的名称及其邮编。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Carriers</source>
      <translation>承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Add each carrier's rate card as it was sent: postcode zones by pallets, or by weight.</source>
      <translation>按原样添加各承运商的报价表：邮编分区对托盘数或重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Open a rate card…</source>
      <translation>打开报价表…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Paste rate card</source>
      <translation>粘贴报价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change…</source>
      <translation>更改…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Remove the carrier</source>
      <translation>删除承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Change the rate card</source>
      <translation>更改报价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>Zones: {count}</source>
      <translation>分区：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/page.py" />
      <source>up to {count} pallets</source>
      <translation>最多 {count} 托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Zones and prices</source>
      <translation>分区和价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{count} pallets</source>
      <translation>{count} 托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>1 pallet</source>
      <translation>1 托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>Row {row}: {problem}</source>
      <translation>第 {row} 行：{problem}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/carriers/zone_table.py" />
      <source>{postcode} is in two zones. Keep it in one.</source>
      <translation>{postcode} 出现在两个分区中。请只保留一处。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Nothing moves.</source>
      <translation>没有货物移动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Problems ({count})</source>
      <translation>问题（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Replace</source>
      <translation>替换</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Add to them</source>
      <translation>追加</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Without the routes and stock pallets</source>
      <translation>不含线路和整托数据</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>All that the file says</source>
      <translation>文件中的全部内容</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Import orders</source>
      <translation>导入订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Cancelled lines ({count})</source>
      <translation>已取消的订单行（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>New lines ({count})</source>
      <translation>新增订单行（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Changed</source>
      <translation>有变动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>No difference</source>
      <translation>没有差异</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>The file has the same order lines as the job.</source>
      <translation>文件中的订单行与当前任务相同。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>In the plan</source>
      <translation>方案中的变化</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/new_orders.py" />
      <source>Lines are matched by order, customer and article. Lines that keep their quantity: {count}.</source>
      <translation>订单行按订单、客户和货号匹配。数量不变的行：{count}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Some goods find no room unless others are moved.</source>
      <translation>不移动其他货物，部分货物就装不下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Leave them on the dock</source>
      <translation>留在月台</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, the goods need more vehicles: {names}.</source>
      <translation>若不移动其他货物，需要增加车辆：{names}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicle</source>
      <translation>增加该车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Add the vehicles</source>
      <translation>增加这些车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Moving nothing else, some goods must go by a carrier.</source>
      <translation>若不移动其他货物，部分货物须交给承运商。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Use the carrier</source>
      <translation>交给承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-plan the unlocked goods</source>
      <translation>重新规划未锁定的货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods found no better way.</source>
      <translation>重新规划未锁定的货物未找到更好的办法。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Choose a way</source>
      <translation>选择方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods does better.</source>
      <translation>重新规划未锁定的货物效果更好。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in one vehicle.</source>
      <translation>重新规划未锁定的货物后，一辆车即可全部装下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/offer.py" />
      <source>Re-planning the unlocked goods fits all in {count} vehicles.</source>
      <translation>重新规划未锁定的货物后，{count} 辆车即可全部装下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Further changes: {count}.</source>
      <translation>另有 {count} 项变动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>The plan now breaks a rule.</source>
      <translation>方案现在违反了规则。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Repair</source>
      <translation>修复</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Place the difference</source>
      <translation>补装差额</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Print these…</source>
      <translation>打印这些…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Details…</source>
      <translation>详情…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What moved</source>
      <translation>移动情况</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>Papers</source>
      <translation>单据</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/changes/report.py" />
      <source>What changed</source>
      <translation>变动内容</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/__init__.py" />
      <source>Cartons ({count})</source>
      <translation>纸箱（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Up to ({unit})</source>
      <translation>上限（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Plus per {unit}</source>
      <translation>每 {unit} 另加</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type at least one weight with its price, or paste a rate card.</source>
      <translation>请至少输入一个重量及其价格，或粘贴报价表。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>Type the weight up to which this price holds.</source>
      <translation>请输入此价格适用的重量上限。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/band_table.py" />
      <source>The weight must be more than the one above it.</source>
      <translation>重量必须大于上一行的重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>Drop goods here for a new carton</source>
      <translation>将货物拖到此处以新建纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{used} of {most}</source>
      <translation>{used} / {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/carton_table.py" />
      <source>{gross} of at most {most}, billed as {billed}</source>
      <translation>{gross}，限重 {most}，按 {billed} 计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/commands.py" />
      <source>Send by courier</source>
      <translation>发快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Carton type</source>
      <translation>箱型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Goods in the carton</source>
      <translation>箱内货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Parcel goods on the dock</source>
      <translation>月台上的快递货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>On the dock</source>
      <translation>在月台上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Pieces to move</source>
      <translation>移动件数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Move to</source>
      <translation>移至</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>No cartons</source>
      <translation>没有纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/contents_panel.py" />
      <source>Billed by its size, as {weight}</source>
      <translation>按体积重 {weight} 计费</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Tariff curve</source>
      <translation>运价曲线</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Billed weight ({unit})</source>
      <translation>计费重量（{unit}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/curve.py" />
      <source>Carton {number}: {weight} for {price}</source>
      <translation>纸箱 {number}：{weight}，运费 {price}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/goods_list.py" />
      <source>{weight} each</source>
      <translation>每件 {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Move goods between cartons</source>
      <translation>在纸箱间移动货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Drag goods onto another carton. The price follows, and so does the carton's type.</source>
      <translation>将货物拖到另一个纸箱上，价格和箱型会随之更新。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Change the carton type</source>
      <translation>更改箱型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Wherever it costs least</source>
      <translation>费用最低之处</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>A new carton</source>
      <translation>新纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The dock</source>
      <translation>月台</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>Cartons {first} to {last}</source>
      <translation>纸箱 {first} 至 {last}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} more this way: {cost}.</source>
      <translation>这样纸箱运费增加 {amount}，共 {cost}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost {amount} less this way: {cost}.</source>
      <translation>这样纸箱运费减少 {amount}，共 {cost}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/page.py" />
      <source>The cartons cost the same this way: {cost}.</source>
      <translation>这样纸箱运费不变，共 {cost}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Edit tariff…</source>
      <translation>编辑运价表…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Nothing goes by courier.</source>
      <translation>没有发快递的货物。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Saves {amount} ({share}): simply filling each carton costs {simple}.</source>
      <translation>节省 {amount}（{share}）：逐箱装满需 {simple}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Costs {amount} more than simply filling each carton.</source>
      <translation>比逐箱装满多花 {amount}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/summary.py" />
      <source>Simply filling each carton costs {simple}.</source>
      <translation>逐箱装满需 {simple}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Change the tariff</source>
      <translation>更改运价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Tariff of {carton}</source>
      <translation>{carton} 的运价表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column of the rate card</source>
      <translation>报价表中的列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Make this carton for every zone of the rate card</source>
      <translation>为报价表的每个分区各建一个此箱型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Column {number}</source>
      <translation>第 {number} 列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>A carton is priced by the first row that its weight does not pass. The last weight is its limit.</source>
      <translation>纸箱按其重量未超过的第一行计价。最后一个重量即限重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>In the spreadsheet, first copy the weights together with their prices and headings.</source>
      <translation>请先在电子表格中将重量连同价格和列标题一起复制。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/courier/tariff_dialog.py" />
      <source>Remove row</source>
      <translation>删除行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the front</source>
      <translation>向前</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the left</source>
      <translation>向左</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the right</source>
      <translation>向右</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>To the back</source>
      <translation>向后</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>The two pieces</source>
      <translation>这两件货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their stacks</source>
      <translation>所在的垛</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their walls</source>
      <translation>所在的货墙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Their order lines</source>
      <translation>所属的订单行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Turn</source>
      <translation>旋转</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Tip</source>
      <translation>翻倒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Push</source>
      <translation>推紧</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload</source>
      <translation>卸下</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Unload and let the rest settle</source>
      <translation>卸下并让其余货物下落</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock</source>
      <translation>锁定</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Send the whole customer to</source>
      <translation>将该客户全部货物移至</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Swap</source>
      <translation>交换</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the front</source>
      <translation>向前移一道货墙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>One wall towards the door</source>
      <translation>向门口移一道货墙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Move the wall</source>
      <translation>移动货墙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Take pallets apart</source>
      <translation>拆开托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole stack</source>
      <translation>整垛</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole wall</source>
      <translation>整道货墙</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole order line</source>
      <translation>整个订单行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Whole customer</source>
      <translation>该客户全部货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>All pieces</source>
      <translation>全部货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Next piece</source>
      <translation>下一件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Previous piece</source>
      <translation>上一件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Select</source>
      <translation>选择</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Add a vehicle</source>
      <translation>添加车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Change the vehicle's type</source>
      <translation>更改车型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Lock the vehicle</source>
      <translation>锁定车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>Remove the vehicle</source>
      <translation>移除车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>This vehicle is out today</source>
      <translation>此车今天停运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>none left</source>
      <translation>已用完</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/actions.py" />
      <source>A new {vehicle}</source>
      <translation>新的 {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>Stop {number}</source>
      <translation>第 {number} 站</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/colouring.py" />
      <source>{least} to {most}</source>
      <translation>{least} 至 {most}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Nudge</source>
      <translation>微移</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move</source>
      <translation>移动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Load</source>
      <translation>装入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded up to here</source>
      <translation>已装到此处</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock</source>
      <translation>解锁</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Move to another vehicle</source>
      <translation>移至另一辆车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Loaded {loaded} of {wanted}. The others found no room and are on the dock.</source>
      <translation>{wanted} 件中已装入 {loaded} 件。其余没有空位，留在月台上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add vehicle</source>
      <translation>添加车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Remove vehicle</source>
      <translation>移除车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Change vehicle type</source>
      <translation>更改车型</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Lock vehicle</source>
      <translation>锁定车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Unlock vehicle</source>
      <translation>解锁车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/commands.py" />
      <source>Add a vehicle first.</source>
      <translation>请先添加车辆。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, {z} up</source>
      <translation>距前壁 {x}，距左壁 {y}，高 {z}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the deck</source>
      <translation>距前边 {x}，距左边 {y}，在托盘面上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>{x} from the front, {y} from the left, on the floor</source>
      <translation>距前壁 {x}，距左壁 {y}，落地</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>For {customer}, stop {stop}</source>
      <translation>发往 {customer}，第 {stop} 站</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Boxes on it: {count}</source>
      <translation>托盘上的箱数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Piece {number}: {name}</source>
      <translation>第 {number} 件：{name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Locked</source>
      <translation>已锁定</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Nested: it sinks {depth} into the piece below</source>
      <translation>套叠：嵌入下方货物 {depth}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/details.py" />
      <source>Over height by {excess}</source>
      <translation>超高 {excess}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Dock: pieces not loaded</source>
      <translation>月台：未装货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load one piece</source>
      <translation>装入一件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load as many of these as fit</source>
      <translation>尽量多装此货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Load all that fits from the dock</source>
      <translation>装入月台上所有装得下的货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag pieces here to unload them.</source>
      <translation>将货物拖到此处即可卸下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/dock.py" />
      <source>Drag it into the vehicle, or double-click to load one.</source>
      <translation>拖入车内，或双击装入一件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to unload.</source>
      <translation>松开即可卸下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Drop in a view, on the dock or on a tab.</source>
      <translation>请放到视图、月台或标签页上。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Let go to swap with {name}.</source>
      <translation>松开即与 {name} 交换。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/drag.py" />
      <source>Hold Ctrl to swap the two.</source>
      <translation>按住 Ctrl 可交换两者。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Cab</source>
      <translation>车头</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/flat_vehicle.py" />
      <source>Open top</source>
      <translation>开顶</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/floor_plan.py" />
      <source>Floor plan</source>
      <translation>平面图</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>Legend</source>
      <translation>图例</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/legend.py" />
      <source>+{count} more</source>
      <translation>另有 {count} 项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Level</source>
      <translation>层高</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Hide the pieces that stand above a level</source>
      <translation>隐藏某一高度以上的货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>All levels</source>
      <translation>所有层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Up to {height}</source>
      <translation>{height} 以下</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/levels.py" />
      <source>Lowest level</source>
      <translation>最底层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>The 3D view needs OpenGL 2.1, which this computer does not offer. The floor plan does everything without it; a newer graphics driver may bring the 3D view back.</source>
      <translation>3D 视图需要 OpenGL 2.1，但本机不支持。所有操作均可在平面图中完成；更新显卡驱动程序后或可使用 3D 视图。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>No vehicle is loaded. Press Plan, or add a vehicle and load it by hand.</source>
      <translation>尚未装车。请按“配载”，或添加车辆后手动装载。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/load_editor.py" />
      <source>Dock
{count} not loaded</source>
      <translation>月台
{count} 件未装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Up</source>
      <translation>高度</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>Click a piece to see it here and to type its position.</source>
      <translation>单击一件货物，即可在此查看并输入其位置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/position_panel.py" />
      <source>{count} pieces</source>
      <translation>{count} 件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} fill</source>
      <translation>{number} 填充</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} block</source>
      <translation>{number} 阻挡</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} bearers</source>
      <translation>{number} 垫木</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} chock</source>
      <translation>{number} 楔紧</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can tip</source>
      <translation>{number} 可能倾倒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/securing.py" />
      <source>{number} can fall</source>
      <translation>{number} 可能掉落</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/solid_view.py" />
      <source>3D view</source>
      <translation>3D 视图</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Play the loading</source>
      <translation>播放装载过程</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step back</source>
      <translation>上一步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>One step on</source>
      <translation>下一步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Loaded up to here: lock all that is in at this step</source>
      <translation>已装到此处：锁定到这一步已装入的全部货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/steps.py" />
      <source>Step {step} of {count}</source>
      <translation>第 {step} 步，共 {count} 步</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Show the whole load</source>
      <translation>显示全部货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut-away</source>
      <translation>剖视</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Cut the 3D view open</source>
      <translation>剖开 3D 视图</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Side view</source>
      <translation>侧视图</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Colour by</source>
      <translation>着色依据</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Labels on pieces</source>
      <translation>货物标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Centre of gravity</source>
      <translation>重心</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/view_actions.py" />
      <source>Where to secure</source>
      <translation>加固位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the corner</source>
      <translation>从斜角看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the left</source>
      <translation>从左侧看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the right</source>
      <translation>从右侧看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the back</source>
      <translation>从后方看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>From the front</source>
      <translation>从前方看</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the top</source>
      <translation>从顶部剖开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the back</source>
      <translation>从后方剖开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the left</source>
      <translation>从左侧剖开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/editor/viewpoints.py" />
      <source>Cut away from the right</source>
      <translation>从右侧剖开</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Your job is still open. Save it and carry on. The details are in {log}</source>
      <translation>您的任务仍处于打开状态。请保存后继续。详情见 {log}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/errors.py" />
      <source>Something went wrong, and the last step may not have been completed.</source>
      <translation>出现错误，上一步操作可能未完成。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders and jobs</source>
      <translation>订单和任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This file could not be opened.</source>
      <translation>无法打开此文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Orders</source>
      <translation>订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Excel workbooks</source>
      <translation>Excel 工作簿</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>CSV files</source>
      <translation>CSV 文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>3D viewer for a browser</source>
      <translation>浏览器 3D 查看器</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>{job} plan</source>
      <translation>{job} 方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Save a blank order form</source>
      <translation>保存空白订单表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saving {name}…</source>
      <translation>正在保存 {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Saved {name}</source>
      <translation>已保存 {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>The file was not written.</source>
      <translation>文件未写入。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>This job already has order lines. What has a place in the plan keeps it where it can.</source>
      <translation>此任务已有订单行。方案中已有位置的货物会尽量保持原位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>Replace them</source>
      <translation>替换</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/exchange.py" />
      <source>These orders do not fit into this job.</source>
      <translation>这些订单无法并入此任务。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>{name} already exists.</source>
      <translation>{name} 已存在。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/file_dialogs.py" />
      <source>Replace it</source>
      <translation>替换</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>New job</source>
      <translation>新任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Opening {name}…</source>
      <translation>正在打开 {name}…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else since you opened it.</source>
      <translation>{name} 在您打开后已被他人更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save under another name…</source>
      <translation>另存为其他名称…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Overwrite their changes</source>
      <translation>覆盖对方的更改</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the job</source>
      <translation>保存任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner jobs</source>
      <translation>LoadPlanner 任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>是否保存对“{name}”的更改？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Don't save</source>
      <translation>不保存</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>{name} was changed by someone else. You are looking at the earlier version.</source>
      <translation>{name} 已被他人更改。您看到的是较早的版本。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Open their version</source>
      <translation>打开对方的版本</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>LoadPlanner did not close properly. Your unsaved work of {time} is still there.</source>
      <translation>LoadPlanner 上次未正常关闭。您在 {time} 未保存的工作仍在。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recover</source>
      <translation>恢复</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Discard</source>
      <translation>放弃</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Recovering your work…</source>
      <translation>正在恢复您的工作…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>This work could not be recovered.</source>
      <translation>无法恢复此项工作。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Some cells in the tables are marked as wrong or incomplete. They will not be saved.</source>
      <translation>表格中有些单元格标为错误或不完整，它们不会被保存。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>Save without them</source>
      <translation>略过它们并保存</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The job was not saved. It is still open here.</source>
      <translation>任务未保存，仍在此处打开。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/filing.py" />
      <source>The automatic copy could not be written, so save often. {why}</source>
      <translation>无法写入自动备份，请经常保存。{why}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>How many fit?</source>
      <translation>能装多少？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Loose</source>
      <translation>散装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>On pallets</source>
      <translation>打托</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Make a job of it</source>
      <translation>据此新建任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Each figure is a load that meets good practice. Click one to see it.</source>
      <translation>每个数字都是符合良好做法的装载方案。点击即可查看。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Type the sizes. The weight may stay empty.</source>
      <translation>请输入尺寸。重量可以留空。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 set</source>
      <translation>1 套</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>{count} sets</source>
      <translation>{count} 套</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>1 piece</source>
      <translation>1 件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too heavy for this vehicle.</source>
      <translation>对这辆车来说太重。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It does not fit on this pallet.</source>
      <translation>该托盘放不下。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>It is too large for this vehicle.</source>
      <translation>对这辆车来说太大。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>Pallets: {count}, with {each} on each.</source>
      <translation>托盘：{count} 个，每托 {each} 件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}, and the weight is the limit.</source>
      <translation>总重 {weight}，受重量限制。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/dialog.py" />
      <source>They weigh {weight}.</source>
      <translation>总重 {weight}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Drum</source>
      <translation>桶</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Add a part</source>
      <translation>添加部件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>This way up</source>
      <translation>此面向上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Pallets may stand two high</source>
      <translation>托盘可叠放两层</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fit/goods_form.py" />
      <source>Part {number}</source>
      <translation>部件 {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Choice</source>
      <translation>选项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Difference</source>
      <translation>差额</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Left behind</source>
      <translation>未装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Ordered</source>
      <translation>订单数量</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>More that fit</source>
      <translation>还可装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use this fleet</source>
      <translation>采用此车辆组合</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan beside fleets of one type</source>
      <translation>本方案与单一车型对比</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>What else fits at no extra cost</source>
      <translation>不增加费用还能装什么</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each is the best found in a short search.</source>
      <translation>每项都是短时搜索找到的最好结果。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Each figure is for that line alone, with all that is loaded staying where it is.</source>
      <translation>每个数字只针对该行，且已装货物保持不动。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Repair the plan to see what else fits.</source>
      <translation>修复方案后可查看还能装什么。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Working it out…</source>
      <translation>正在计算…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>This plan</source>
      <translation>本方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Only {vehicle}</source>
      <translation>只用 {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Use another fleet</source>
      <translation>改用其他车辆组合</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/fleets.py" />
      <source>Fleets</source>
      <translation>车辆组合</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>LoadPlanner help</source>
      <translation>LoadPlanner 帮助</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer.</source>
      <translation>为集装箱、卡车、托盘和快递纸箱配载。您的订单绝不会离开本机。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD).</source>
      <translation>采用 MIT 许可证的自由软件。基于 Qt (LGPL)、CBC 求解器 (EPL) 和 numba (BSD) 构建。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/help.py" />
      <source>About LoadPlanner</source>
      <translation>关于 LoadPlanner</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>What column {column} holds</source>
      <translation>{column} 列的内容</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/column_header.py" />
      <source>The unit of column {column}</source>
      <translation>{column} 列的单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Clipboard</source>
      <translation>剪贴板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>There is no text on the clipboard. Copy the order lines with their header, and try again.</source>
      <translation>剪贴板中没有文本。请将订单行连同表头一起复制后重试。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Import {name}</source>
      <translation>导入 {name}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Show only skipped and doubtful rows</source>
      <translation>只显示已跳过和有疑问的行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Remember my corrections for files with this layout</source>
      <translation>为此版式的文件记住我的更正</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Undo all corrections</source>
      <translation>撤销所有更正</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Your corrections could not be remembered.</source>
      <translation>无法记住您的更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Reading…</source>
      <translation>正在读取…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>To settle before importing: {count}</source>
      <translation>导入前需处理：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import. Worth a look: {count}</source>
      <translation>可以导入。建议查看：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>Ready to import</source>
      <translation>可以导入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/dialog.py" />
      <source>This cannot be read</source>
      <translation>无法读取</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Opening the item master…</source>
      <translation>正在打开货品资料…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master could not be opened.</source>
      <translation>无法打开货品资料。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Item master</source>
      <translation>货品资料</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add this job's articles</source>
      <translation>添加此任务的货品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add from a file…</source>
      <translation>从文件添加…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>A row is not complete. Correct the marked cell, or remove the row.</source>
      <translation>有一行不完整。请更正标出的单元格，或删除该行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Saving the item master…</source>
      <translation>正在保存货品资料…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master was not saved.</source>
      <translation>货品资料未保存。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>The item master has changes that are not saved.</source>
      <translation>货品资料有未保存的更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Drop them</source>
      <translation>放弃更改</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Sizes and handling rules kept here fill in any order that gives only article numbers and quantities.</source>
      <translation>订单只有货号和数量时，会用此处保存的尺寸和搬运要求补全。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Add articles</source>
      <translation>添加货品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Lists of articles</source>
      <translation>货品清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/master.py" />
      <source>Articles: {count}</source>
      <translation>货品数：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Also import</source>
      <translation>同时导入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>No other sheet</source>
      <translation>无其他工作表</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Routes</source>
      <translation>线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Tab</source>
      <translation>制表符</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Semicolon</source>
      <translation>分号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Comma</source>
      <translation>逗号</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Spaces</source>
      <translation>空格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Header</source>
      <translation>表头</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Sizes are in</source>
      <translation>尺寸单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Weights are in</source>
      <translation>重量单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>A weight is for</source>
      <translation>重量对应</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Decimal mark</source>
      <translation>小数点</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Separator</source>
      <translation>分隔符</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/options.py" />
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>The file could not be read.</source>
      <translation>无法读取文件。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/reader.py" />
      <source>Your earlier corrections for this layout were filled in.</source>
      <translation>已填入您之前对此版式的更正。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Read as</source>
      <translation>读取为</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>{count} of {size}</source>
      <translation>{count} 件，{size}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/rows_model.py" />
      <source>Skipped: {reason}</source>
      <translation>已跳过：{reason}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Problems and notes</source>
      <translation>问题和说明</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>And {count} more.</source>
      <translation>另有 {count} 项。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Nothing in this file is in doubt.</source>
      <translation>此文件没有存疑之处。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>As read</source>
      <translation>读取结果</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>The file says</source>
      <translation>文件所列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Lines</source>
      <translation>行数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/importing/verdict.py" />
      <source>Customers: {customers}. Vehicle types: {vehicles}.</source>
      <translation>客户：{customers}。车型：{vehicles}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>Add a vehicle. Drop pieces here to give them one of their own.</source>
      <translation>添加车辆。将货物拖到此处可为其单独加一辆车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/load_tabs.py" />
      <source>All vehicles</source>
      <translation>所有车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>LTL ({count})</source>
      <translation>零担（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/__init__.py" />
      <source>Compare</source>
      <translation>对比</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Drag a customer or a piece from a truck to LTL, or from LTL onto a truck.</source>
      <translation>可将客户或货物从整车拖到零担，或从零担拖到整车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>By truck</source>
      <translation>整车发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by LTL</source>
      <translation>发零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Send by truck</source>
      <translation>发整车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>New {vehicle}</source>
      <translation>新的 {vehicle}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/board.py" />
      <source>Own tariff</source>
      <translation>自有费率</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to a truck</source>
      <translation>指定整车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to LTL</source>
      <translation>指定零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Pin to the courier</source>
      <translation>指定快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Remove the pin</source>
      <translation>取消指定</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/commands.py" />
      <source>Change the carrier</source>
      <translation>更换承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>The columns after Price are for all of a customer's goods going that way.</source>
      <translation>“价格”之后各列是客户全部货物走该方式的价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Pinned to</source>
      <translation>指定方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/comparison.py" />
      <source>Some lines</source>
      <translation>部分行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/ltl/page.py" />
      <source>Pin</source>
      <translation>指定</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Undo: {step}</source>
      <translation>撤销：{step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Redo: {step}</source>
      <translation>重做：{step}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>No files yet</source>
      <translation>暂无文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>3 seconds</source>
      <translation>3 秒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 seconds</source>
      <translation>10 秒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>30 seconds</source>
      <translation>30 秒</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>2 minutes</source>
      <translation>2 分钟</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>10 minutes</source>
      <translation>10 分钟</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Change units</source>
      <translation>更改单位</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Metric (cm, kg)</source>
      <translation>公制（cm、kg）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Imperial (in, lb)</source>
      <translation>英制（in、lb）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Light</source>
      <translation>浅色</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>The language changes when LoadPlanner next starts.</source>
      <translation>语言将在下次启动 LoadPlanner 时更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Open an &amp;example</source>
      <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>Search &amp;time</source>
      <translation>搜索时间(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Units</source>
      <translation>单位(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Appearance</source>
      <translation>外观(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/menus.py" />
      <source>&amp;Language</source>
      <translation>语言(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/notices.py" />
      <source>Hide this notice</source>
      <translation>隐藏此提示</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Pallets ({count})</source>
      <translation>托盘（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>Stacks</source>
      <translation>货垛</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/__init__.py" />
      <source>What if</source>
      <translation>试算</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Goes in</source>
      <translation>装入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>New pallet</source>
      <translation>新建托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/pallet_page.py" />
      <source>Starts a pallet for boxes that are on the dock.</source>
      <translation>为月台上的箱子新建一个托盘。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Building the pallets to suit the trucks saves no truck here.</source>
      <translation>按车辆调整码托方式在此不能节省车辆。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/trucks_saved.py" />
      <source>Trucks saved by building the pallets to suit them: {saved}. With the pallets built first, a short search took {apart}.</source>
      <translation>按车辆调整码托方式节省的车辆数：{saved}。先码托再装车时，短时搜索需要 {apart} 辆。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone</source>
      <translation>延后发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Top up</source>
      <translation>补货凑满</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for a way to save a truck…</source>
      <translation>正在寻找省一辆车的办法…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Looking for goods that would ride along…</source>
      <translation>正在寻找可顺带的货物…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Mend the problems in this plan first.</source>
      <translation>请先解决此方案中的问题。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>These quantities would top up the last truck.</source>
      <translation>补上这些数量可凑满最后一辆车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No truck can be saved by postponing goods.</source>
      <translation>延后发运货物也无法省车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>No room was found for another pallet.</source>
      <translation>未找到可再放一个托盘的空位。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the postponement</source>
      <translation>撤销延后发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Undo the top-up</source>
      <translation>撤销补货</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Load the trucks anew and one truck is saved ({saving}).</source>
      <translation>重新装车可省一辆车（{saving}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this pallet and one truck is saved ({saving}).</source>
      <translation>延后发运此托盘可省一辆车（{saving}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone this piece and one truck is saved ({saving}).</source>
      <translation>延后发运此件可省一辆车（{saving}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pallets and one truck is saved ({saving}).</source>
      <translation>延后发运这 {count} 个托盘可省一辆车（{saving}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/pallets/what_if_panel.py" />
      <source>Postpone these {count} pieces and one truck is saved ({saving}).</source>
      <translation>延后发运这 {count} 件可省一辆车（{saving}）。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Switch good practice on</source>
      <translation>启用良好做法</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Not safe</source>
      <translation>不安全</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Hard to load</source>
      <translation>难以装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Cautions ({count})</source>
      <translation>警示（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Take note</source>
      <translation>请注意</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>This is an aid and certifies nothing.</source>
      <translation>此功能仅供参考，不构成任何认证。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Change what is kept apart…</source>
      <translation>修改隔离规则…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/cautions.py" />
      <source>Nothing: all classes may travel together.</source>
      <translation>无：所有类别均可同车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use this plan</source>
      <translation>使用此方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Good practice has a price here</source>
      <translation>良好做法在此有代价</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>A better plan was found</source>
      <translation>找到了更好的方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Less safe</source>
      <translation>安全性较低</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Harder to load</source>
      <translation>较难装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Use the denser plan</source>
      <translation>使用更紧凑的方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/denser_card.py" />
      <source>Switched off for this plan: {rules}</source>
      <translation>此方案停用的规则：{rules}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan loads more</source>
      <translation>最优：没有装得更多的方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Optimal: no plan costs less</source>
      <translation>最优：没有费用更低的方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the fullest</source>
      <translation>未证明装得最满</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>Not proven the cheapest</source>
      <translation>未证明费用最低</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>This is measured against an ideal that real loads may never reach. A better plan need not exist.</source>
      <translation>这是与理想值相比的结果，实际装载未必能达到该值。不一定存在更好的方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 carton</source>
      <translation>1 箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} cartons</source>
      <translation>{count} 箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>1 piece by LTL</source>
      <translation>1 件走零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>{count} pieces by LTL</source>
      <translation>{count} 件走零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} below the best possible</source>
      <translation>最多比理论最优低 {gap}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/figures.py" />
      <source>At most {gap} above the best possible</source>
      <translation>最多比理论最优高 {gap}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Repair the plan</source>
      <translation>修复方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Plan afresh</source>
      <translation>重新配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Checking the plan…</source>
      <translation>正在检查方案…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Every rule is met</source>
      <translation>符合所有规则</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Look for a place</source>
      <translation>寻找位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Fillers not loaded ({count})</source>
      <translation>未装的填充货物（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/lists.py" />
      <source>Left behind ({count})</source>
      <translation>未装（{count}）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>lengthwise in the middle</source>
      <translation>纵向居中</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>sideways in the middle</source>
      <translation>横向居中</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The heaviest two metres of floor.</source>
      <translation>承重最大的两米地板。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>This vehicle costs {price}.</source>
      <translation>此车费用为 {price}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Weight, road limit</source>
      <translation>重量（道路限重）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Floor</source>
      <translation>地板</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Heaviest on the way to stop {stop}: {axles}.</source>
      <translation>前往第 {stop} 站途中最重：{axles}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>The limits are less a margin of {share}.</source>
      <translation>限值已扣除 {share} 的余量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Typical axles: this job has none.</source>
      <translation>典型车轴：此任务未给出车轴。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/load_card.py" />
      <source>Best with the tandems {distance} behind the kingpin.</source>
      <translation>双联轴最好设在牵引销后 {distance} 处。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Set routes…</source>
      <translation>设置线路…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Loaded</source>
      <translation>已装</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cost at example prices</source>
      <translation>费用（按示例价格）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Cannot be loaded like this</source>
      <translation>不能这样装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not all of the order is shipped</source>
      <translation>订单未全部发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Not safe by good practice</source>
      <translation>按良好做法不安全</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>To be shipped</source>
      <translation>待发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Order lines</source>
      <translation>订单行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Choose vehicles…</source>
      <translation>选择车辆…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Plan</source>
      <translation>配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>Load by hand instead</source>
      <translation>改为手动装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/panel/summary.py" />
      <source>None chosen yet</source>
      <translation>尚未选择</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan around them</source>
      <translation>保留它们并配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Start afresh</source>
      <translation>从头开始</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some pieces or vehicles are locked.</source>
      <translation>有些货物或车辆已锁定。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan the rest</source>
      <translation>配载其余货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>This plan breaks a rule, so it must be repaired first.</source>
      <translation>此方案违反规则，必须先修复。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Send the customer</source>
      <translation>移动客户货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Vehicle out today</source>
      <translation>车辆今天停运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Load by hand</source>
      <translation>手动装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Nothing was changed.</source>
      <translation>未作任何更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>The search found no better plan, so this one is kept.</source>
      <translation>搜索未找到更好的方案，因此保留当前方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning has ended.</source>
      <translation>配载已结束。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Some cells are marked as wrong or incomplete. Correct them or remove their rows first.</source>
      <translation>有些单元格标为错误或不完整。请先更正或删除所在的行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>There is nothing to plan yet. Open an order file, or type or paste some order lines.</source>
      <translation>还没有可配载的货物。请打开订单文件，或输入、粘贴订单行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan with these</source>
      <translation>用这些配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Plan without vehicles</source>
      <translation>不用车辆配载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>Planning stopped. The last plan is kept.</source>
      <translation>配载已停止。已保留上一个方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/plan_commands.py" />
      <source>No plan could be made.</source>
      <translation>未能生成方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch good practice off</source>
      <translation>停用良好做法</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is partly off</source>
      <translation>良好做法部分停用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is off</source>
      <translation>良好做法已停用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Good practice is on</source>
      <translation>良好做法已启用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch off</source>
      <translation>停用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/practice.py" />
      <source>Switch on</source>
      <translation>启用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of pallets on the floor</source>
      <translation>托盘与地板的摩擦系数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Friction of all else</source>
      <translation>其他货物的摩擦系数</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's pretension (STF)</source>
      <translation>绑带预紧力（STF）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>A strap's lashing capacity (LC)</source>
      <translation>绑带系固能力（LC）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Assumptions for securing</source>
      <translation>加固的假设条件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Transport</source>
      <translation>运输方式</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/assumptions.py" />
      <source>Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label.</source>
      <translation>典型摩擦系数：木托盘对胶合板 0.45，塑料托盘 0.2，纸板对纸板 0.5，橡胶垫 0.6，脏污或结冰地板 0.2。STF 和 LC 见绑带标签。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print load sheets</source>
      <translation>打印装载单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Print…</source>
      <translation>打印…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Save PDF…</source>
      <translation>保存 PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Numbers and seals…</source>
      <translation>箱号与封条…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Saved as {path}.</source>
      <translation>已保存为 {path}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Sent to the printer.</source>
      <translation>已发送到打印机。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Go to</source>
      <translation>转到</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Laying out the pages…</source>
      <translation>正在排版…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>The plan breaks a rule. The pages concerned carry a warning.</source>
      <translation>方案违反规则。相关页面带有警告。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Good practice objects to this plan. The pages concerned say why.</source>
      <translation>此方案不符合良好做法。相关页面说明了原因。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>No printer is installed on this computer.</source>
      <translation>此电脑未安装打印机。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/dialog.py" />
      <source>Stopped.</source>
      <translation>已停止。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Views and list of goods</source>
      <translation>视图和货物清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Loading steps</source>
      <translation>装载步骤</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Securing</source>
      <translation>加固</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Driver's manifest</source>
      <translation>司机送货清单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Packing list and VGM</source>
      <translation>装箱单和 VGM</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets, cartons and LTL</source>
      <translation>托盘、纸箱和零担</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For everyone</source>
      <translation>全部人员</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the loader</source>
      <translation>装货员</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the picker</source>
      <translation>拣货员</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the driver</source>
      <translation>司机</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>For the office</source>
      <translation>办公室</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Only what has changed</source>
      <translation>仅有变动的部分</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>The whole plan</source>
      <translation>整个方案</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Assumptions…</source>
      <translation>假设条件…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Letter</source>
      <translation>Letter</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>No labels</source>
      <translation>不打印标签</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pallets and cartons</source>
      <translation>托盘和纸箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Every piece</source>
      <translation>每件货物</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Prices</source>
      <translation>价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Colour</source>
      <translation>彩色</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>What to print</source>
      <translation>打印内容</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>On every page</source>
      <translation>每页显示</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Company</source>
      <translation>公司</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Logo</source>
      <translation>徽标</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Paper</source>
      <translation>纸张</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Choose a logo</source>
      <translation>选择徽标</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/form.py" />
      <source>Pictures</source>
      <translation>图片</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>Numbers and seals</source>
      <translation>箱号与封条</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/load_details.py" />
      <source>about {weight}</source>
      <translation>约 {weight}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Save the load sheets</source>
      <translation>保存装载单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>PDF files</source>
      <translation>PDF 文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Printing…</source>
      <translation>正在打印…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/printing/output.py" />
      <source>Saving the PDF…</source>
      <translation>正在保存 PDF…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. You can work meanwhile.</source>
      <translation>正在针对本机优化配载程序。您可以继续工作。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Tuning the planner for this computer. The first plan takes longer.</source>
      <translation>正在针对本机优化配载程序。首次配载耗时较长。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Planning…</source>
      <translation>正在配载…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>The first search on this computer takes longer. Stop keeps this plan.</source>
      <translation>本机首次搜索耗时较长。按“停止”可保留此方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/progress.py" />
      <source>Looking for a better plan. Stop keeps this one.</source>
      <translation>正在寻找更好的方案。按“停止”可保留此方案。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Change routes</source>
      <translation>更改线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>The routes could not be remembered.</source>
      <translation>无法记住这些线路。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>No route</source>
      <translation>无线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>New route</source>
      <translation>新线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Name of the route</source>
      <translation>线路名称</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Remember for later orders that name no routes</source>
      <translation>记住，用于以后未注明线路的订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Route {number}</source>
      <translation>线路 {number}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Customers: {count}</source>
      <translation>客户：{count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Drag customers here</source>
      <translation>将客户拖到此处</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>A customer on no route shares a vehicle with nobody.</source>
      <translation>无线路的客户不与他人拼车。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Give each route a name of its own.</source>
      <translation>请给每条线路起不同的名称。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/routes.py" />
      <source>Only customers on the same route share a vehicle. Drag them onto a route and into the order of delivery, the first stop on top. Alt and an arrow key do the same.</source>
      <translation>只有同一线路的客户才会拼车。请将客户拖到线路上并排好送货顺序，第一站在最上面。也可用 Alt 加方向键。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Change what is kept apart</source>
      <translation>修改隔离规则</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Another class</source>
      <translation>其他类别</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Untick all</source>
      <translation>全部取消</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Tick as in:</source>
      <translation>按此勾选：</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>Two classes with a tick between them never share a vehicle, a pallet or a carton.</source>
      <translation>相互勾选的两个类别绝不同车、同托或同箱。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>No order line has a class yet. Give them one in the column Classes, such as 6.1 or food.</source>
      <translation>还没有订单行带有类别。请在“类别”列中填写，例如 6.1 或 food。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/segregation.py" />
      <source>“{one}” and “{other}”</source>
      <translation>“{one}”与“{other}”</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Shipping from the same place every day? Set up your vehicles, carriers and articles once.</source>
      <translation>每天都从同一地点发货？车辆、承运商和货品只需设置一次。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>No, thanks</source>
      <translation>不用了</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site could not be opened.</source>
      <translation>无法打开仓库设置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. Every new job starts with it.</source>
      <translation>仓库设置已保存。每个新任务都会使用它。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site was not saved.</source>
      <translation>仓库设置未保存。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is not set up yet.</source>
      <translation>尚未设置仓库。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Save the site</source>
      <translation>保存仓库设置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site</source>
      <translation>仓库</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Site files</source>
      <translation>仓库文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Open a site</source>
      <translation>打开仓库设置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use this site</source>
      <translation>使用此仓库设置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Saving the site…</source>
      <translation>正在保存仓库设置…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use it in this job too</source>
      <translation>也用于本任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>The site is saved. The open job still has its own set-up.</source>
      <translation>仓库设置已保存。当前任务仍使用其自己的设置。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site</source>
      <translation>使用仓库设置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>This job's equipment or rules differ from those that new jobs start with.</source>
      <translation>本任务的设备或规则与新任务的初始设置不同。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use them for every new job</source>
      <translation>用于所有新任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/commands.py" />
      <source>Use the site in {name} for every new job?

Vehicles: {vehicles}
Carriers: {carriers}
Articles: {articles}

It takes the place of your own site. Its articles join your item master.</source>
      <translation>将 {name} 中的仓库设置用于所有新任务？

车辆：{vehicles}
承运商：{carriers}
货品：{articles}

它将替换您自己的仓库设置，其中的货品会加入您的货品资料。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which vehicles do you send?</source>
      <translation>您使用哪些车辆？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Start from the nearest type, then type your price for a trip and how many you have. A hired vehicle has no number: the plan books as many as it needs.</source>
      <translation>先选最接近的车型，再输入每趟价格和拥有的数量。外租车辆不填数量：方案会按需预订。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which carriers take your part loads?</source>
      <translation>哪些承运商承运您的零担货物？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Each consignment goes with the cheapest, wherever that beats a truck.</source>
      <translation>只要比用车便宜，每票货都交给最便宜的承运商。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Articles</source>
      <translation>货品</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Do your orders give article numbers only?</source>
      <translation>您的订单只有货号吗？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Then open the list that has their sizes, weights and pallet types. It is kept as the item master.</source>
      <translation>那么请打开含有尺寸、重量和托盘类型的清单。它将保存为货品资料。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Which pallets do you build?</source>
      <translation>您使用哪些托盘码放？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Check how high and how heavy a built pallet may be.</source>
      <translation>请核对码好的托盘允许的高度和重量。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Rules</source>
      <translation>规则</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Does your site have rules of its own?</source>
      <translation>您的仓库有自己的规则吗？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Good practice is already switched on. Most sites change nothing here.</source>
      <translation>良好做法已开启。大多数仓库无需在此更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Set up the site</source>
      <translation>设置仓库</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Done</source>
      <translation>完成</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>The site has changes that are not saved.</source>
      <translation>仓库设置有未保存的更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/guide.py" />
      <source>Every new job starts with this. You can change it later in the Site menu.</source>
      <translation>每个新任务都以此开始。以后可在“仓库”菜单中更改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add from the list</source>
      <translation>从列表添加</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a hired vehicle</source>
      <translation>添加外租车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add an own vehicle</source>
      <translation>添加自有车辆</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>{vehicle} hired</source>
      <translation>{vehicle} 外租</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Add a pallet</source>
      <translation>添加托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Different articles for one customer may share a pallet</source>
      <translation>同一客户的不同货品可以混码在一个托盘上</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/site/pages.py" />
      <source>Open a list of articles…</source>
      <translation>打开货品清单…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>1 entry…</source>
      <translation>1 项…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>{count} entries…</source>
      <translation>{count} 项…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Class</source>
      <translation>类别</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>This cell holds a list. Double-click it to fill that in.</source>
      <translation>此单元格是一个列表。请双击填写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>Row {number} still needs: {names}.</source>
      <translation>第 {number} 行还需填写：{names}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/cells.py" />
      <source>“{text}” is not one of: {choices}.</source>
      <translation>“{text}”不在以下选项中：{choices}。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which vehicles can you book?</source>
      <translation>您可以订哪些车辆？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which pallets do you use?</source>
      <translation>您使用哪些托盘？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which cartons do you use?</source>
      <translation>您使用哪些纸箱？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Which customers are in this job?</source>
      <translation>此任务有哪些客户？</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Choose from the list</source>
      <translation>从列表中选择</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Forget my own</source>
      <translation>删除自定义项</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Takes the highlighted row out of what is kept between jobs.</source>
      <translation>从供各任务共用的内容中删除选中的行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>What you type into the tables is kept, and is offered here for later jobs.</source>
      <translation>您在表格中输入的内容会被保存，并在此供以后的任务选用。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>Tick all that you could use; the plan takes the cheapest mix. The presets have typical sizes and example prices, which you can change under Equipment.</source>
      <translation>请勾选所有可用的类型，方案会采用最便宜的组合。预设采用典型尺寸和示例价格，可在“设备”中修改。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>your own</source>
      <translation>自定义</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>preset</source>
      <translation>预设</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{count} available</source>
      <translation>可用 {count}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/chooser.py" />
      <source>{price} (example)</source>
      <translation>{price}（示例）</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>per {unit}</source>
      <translation>每 {unit}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>For this customer's lane. Empty means the vehicle's own price.</source>
      <translation>此客户线路的价格。留空表示使用车辆本身的价格。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/columns.py" />
      <source>Price of {vehicle}</source>
      <translation>{vehicle} 价格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Change {field}</source>
      <translation>更改{field}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Import from the clipboard reads any layout by its headings.</source>
      <translation>“从剪贴板导入”可按表头识别任意列顺序。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>The clipboard has more columns than fit here. The last ones are left out.</source>
      <translation>剪贴板中的列数超出此处可容纳的列数，最后几列未粘贴。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/grid.py" />
      <source>Empty cells</source>
      <translation>清空单元格</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Your kept tariffs and routes were filled in for: {names}</source>
      <translation>已为以下各项填入您保存的运价表和线路：{names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Changed for this job only, and not in the site: {names}</source>
      <translation>仅对本任务更改，仓库设置不变：{names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/library.py" />
      <source>Kept for other jobs: {names}</source>
      <translation>已保存供其他任务使用：{names}</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/list_dialog.py" />
      <source>Type or paste one entry to a row. Empty a row to remove it.</source>
      <translation>每行输入或粘贴一项。清空某行即可删除。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/model.py" />
      <source>Remove rows</source>
      <translation>删除行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/order_model.py" />
      <source>{placed} of {ordered} ordered have a place</source>
      <translation>订单 {ordered} 件中已有 {placed} 件排好位置</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Equipment</source>
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Drag the customers into routes</source>
      <translation>将客户拖入线路</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Routes…</source>
      <translation>线路…</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/pane.py" />
      <source>Choose from your own and the presets</source>
      <translation>从自定义项和预设中选择</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/references.py" />
      <source>Order line {line} still names {name}. Change that first.</source>
      <translation>订单行 {line} 仍在使用 {name}。请先更改该行。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>This needs a value.</source>
      <translation>此处需要填写。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/rows.py" />
      <source>A job holds at most {most} pieces. Split the order.</source>
      <translation>一个任务最多 {most} 件。请拆分订单。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show every field of the current row</source>
      <translation>显示当前行的所有字段</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Remove the selected rows</source>
      <translation>删除所选行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Add a row</source>
      <translation>添加行</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Show more columns</source>
      <translation>显示更多列</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Copy</source>
      <translation>复制</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Keep for other jobs</source>
      <translation>保存供其他任务使用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/section.py" />
      <source>Type into the empty row, or paste rows from a spreadsheet.</source>
      <translation>在空行中输入，或从电子表格粘贴。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Turning and stacking</source>
      <translation>转向与堆叠</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Shipping</source>
      <translation>发运</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>From the order file</source>
      <translation>来自订单文件</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Doors and room</source>
      <translation>车门与空间</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: safety</source>
      <translation>良好做法：安全</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Axles</source>
      <translation>车轴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Job</source>
      <translation>任务</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Good practice: ease of loading</source>
      <translation>良好做法：便于装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tables/topics.py" />
      <source>Loads</source>
      <translation>装载</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/tasks.py" />
      <source>The background work met an error. The details are in the log, under Help.</source>
      <translation>后台工作出错。详情见“帮助”中的日志。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Open orders</source>
      <translation>打开订单</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Paste from a spreadsheet</source>
      <translation>从电子表格粘贴</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Type them in</source>
      <translation>手动输入</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Or try an example</source>
      <translation>或试用示例</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Drop an order file here</source>
      <translation>将订单文件拖到此处</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>An Excel or CSV packing list, or a saved job. Then press Plan, and Print.</source>
      <translation>Excel 或 CSV 装箱单，或已保存的任务。然后按“配载”，再按“打印”。</translation>
    </message>
    <message>
      <location filename="../../loadplanner/ui/welcome.py" />
      <source>Recent</source>
      <translation>最近使用</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/appliances.loadplan" />
      <source>Appliances by container</source>
      <translation>家电装集装箱</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/courier-cartons.loadplan" />
      <source>Shop orders by courier</source>
      <translation>网店订单发快递</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/depot-day.loadplan" />
      <source>A depot's day: routes, mixed pallets and two carriers</source>
      <translation>仓库的一天：线路、混码托盘和两家承运商</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/mixed-day.loadplan" />
      <source>A mixed day: parcels, cartons and pallets</source>
      <translation>混合发货日：包裹、纸箱和托盘</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/pallets-into-trucks.loadplan" />
      <source>Boxes onto pallets, pallets into trucks</source>
      <translation>纸箱码托，托盘装车</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/three-stops.loadplan" />
      <source>Three stops, with axle limits</source>
      <translation>三个卸货点，含轴重限制</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/examples/trucks-or-ltl.loadplan" />
      <source>Full truck or LTL: seven customers</source>
      <translation>整车还是零担：七个客户</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft container, typical values</source>
      <translation>20 英尺集装箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft container, typical values</source>
      <translation>40 英尺集装箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube container, typical values</source>
      <translation>40 英尺高箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>45 ft high-cube container, typical values</source>
      <translation>45 英尺高箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>13.6 m curtainsider, typical values</source>
      <translation>13.6 米侧帘半挂车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Mega trailer, typical values</source>
      <translation>大容积半挂车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>53 ft dry van, typical values</source>
      <translation>53 英尺厢式半挂车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>7.5 t box truck, typical values</source>
      <translation>7.5 吨厢式货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>12 t box truck, typical values</source>
      <translation>12 吨厢式货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>18 t box truck, typical values</source>
      <translation>18 吨厢式货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft reefer container, to the load line, typical values</source>
      <translation>20 英尺冷藏箱，至装载线，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft high-cube reefer container, to the load line, typical values</source>
      <translation>40 英尺冷藏高箱，至装载线，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft open-top container, typical values</source>
      <translation>20 英尺开顶箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft open-top container, typical values</source>
      <translation>40 英尺开顶箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>20 ft flat-rack container, typical values</source>
      <translation>20 英尺框架箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>40 ft flat-rack container, typical values</source>
      <translation>40 英尺框架箱，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C745 on a three-axle truck, typical values</source>
      <translation>C745 交换箱（三轴货车），典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Swap body C782 on a three-axle truck, typical values</source>
      <translation>C782 交换箱（三轴货车），典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, medium, typical values</source>
      <translation>中型封闭货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Panel van, long, typical values</source>
      <translation>加长封闭货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>3.5 t box van with a tail lift, typical values</source>
      <translation>3.5 吨带尾板厢式货车，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Euro pallet, typical values</source>
      <translation>欧标托盘，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Industrial pallet, typical values</source>
      <translation>工业托盘，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Half pallet, typical values</source>
      <translation>半托盘，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>48 × 40 in pallet, typical values</source>
      <translation>48 × 40 英寸托盘，典型值</translation>
    </message>
    <message>
      <location filename="../../loadplanner/../resources/presets.json" />
      <source>Australian pallet, typical values</source>
      <translation>澳标托盘，典型值</translation>
    </message>
  </context>
</TS>
