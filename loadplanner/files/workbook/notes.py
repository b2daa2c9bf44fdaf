"""What the template says about each column, by the record's name and the field's path."""

from loadplanner.model.language import translatable

NOTES = {
    "Item id": translatable("The article number. It may stand on several lines."),
    "Item customer": translatable("A name from the sheet Customers. Leave it empty if there is only one."),
    "Item quantity": translatable("The cartons, crates or pallets to load, and not the units inside them."),
    "Item length": translatable(
        "Of one piece, with its packaging. Leave the sizes empty for an article of the item master."
    ),
    "Item weight": translatable("The gross weight of one piece, and not of the whole line."),
    "Item volume": translatable(
        "Only for parcel goods with no sizes, or if LTL bills another volume than the sizes give."
    ),
    "Item up": translatable("The sides that may stand vertical. Empty means height: this side up."),
    "Item turn": translatable("With no, its length runs along the vehicle. Empty means yes."),
    "Item stackable": translatable("With no, nothing rests on it. Empty means yes."),
    "Item max_load": translatable("The most weight that may rest on one piece. Empty means no limit."),
    "Item max_layers": translatable("How many pieces high a stack may be. Empty means no limit."),
    "Item floor_only": translatable("With yes, it stands on the floor. Empty means no."),
    "Item priority": translatable("When not all fits, higher numbers go first."),
    "Item group": translatable("The lines of one group go whole or not at all."),
    "Item pallet": translatable(
        "The pallet type that it is first built onto: a preset, or a name from the sheet Pallets."
    ),
    "Item parcel": translatable("With yes, it may go by courier carton. Empty means no."),
    "Item mode": translatable("Leave it empty to let the planner choose the cheapest way."),
    "Customer id": translatable("If you fill in this sheet, list every customer that the orders name."),
    "Customer stop": translatable("Stop 1 is unloaded first. Customers may share a stop."),
    "Customer ltl per_volume": translatable("Any LTL rate offers LTL to this customer. The highest charge counts."),
    "Customer ltl weight_breaks from_weight": translatable("For each further break, add a row with the same customer."),
    "Customer max_pallet_height": translatable("Deck included."),
    "Customer zone": translatable("The courier's zone. It picks the cartons with that zone."),
    "Vehicle id": translatable("Choose a preset and leave its sizes empty, or type a name and the inside sizes."),
    "Vehicle payload": translatable("The most that the goods may weigh. Empty means no limit."),
    "Vehicle cost": translatable(
        'For one vehicle. For a lane, add a column such as "Cost 40HC" to the sheet Customers.'
    ),
    "Vehicle available": translatable("How many there are. Empty means no limit."),
    "Vehicle axles front_x": translatable("The steer axle or the kingpin, from the front wall."),
    "Vehicle obstacles at": translatable("From the front × from the left × from the floor. One row for each obstacle."),
    "Pallet id": translatable("Choose a preset and leave its sizes empty, or describe the empty pallet."),
    "Pallet max_height": translatable("The built pallet, deck included."),
    "Pallet payload": translatable("The most that the boxes may weigh."),
    "Carton id": translatable("A courier carton. Give it one row for each band of its tariff."),
    "Carton tariff up_to": translatable("The band's highest weight. The last band's is the carton's limit."),
    "Carton tariff base": translatable("The price is the base and the rate for the whole weight."),
    "Job goal": translatable("cost: ship everything as cheaply as possible. fill: load as much as the vehicles hold."),
    "Job rules support": translatable("The share of a piece's base that must be carried, such as 80%."),
    "Job rules unloading": translatable(
        "free: no rule. reachable: no later stop's piece is in the way. zones: one customer behind another."
    ),
    "Job rules max_customers": translatable("In one vehicle. Empty means no limit."),
    "Job rules share_only_whole": translatable("A customer who shares a vehicle has all its goods in that one."),
    "Job rules one_mode": translatable("Each customer goes wholly by vehicle, by LTL or by courier."),
    "Job rules balance length": translatable("How far the centre of gravity may lie from the middle, such as 5%."),
    "Job rules balance width": translatable("How far the centre of gravity may lie from the middle, such as 5%."),
    "Job rules pallet_top": translatable("The share of a pallet's top that must be flat for it to carry another."),
    "Job rules mixed_pallets": translatable("With yes, a pallet takes any lines of one customer."),
    "Job rules max_layers": translatable("How many pieces high a stack may be. Empty means no limit."),
    "Job rules clearance pieces": translatable("Free room between pieces side by side."),
    "Job rules clearance walls": translatable("Free room to the walls."),
    "Job rules clearance roof": translatable("Free room under the roof."),
}
