# One model of each type, in a row.
cell create shelf
set checks [texture create data 2 2 0 {{255 255 255} {255 0 0} {255 0 0} {255 255 255}}]

proc place {name type x args} {
    shelf create $name $type -position [list [expr {2.5 * $x}] 0 0] {*}$args
}

place ball sphere -1 -color {1 0.5 0} -specular {1 1 1 30}
place cone cylinder 0 -topradius 0 -height 2 -fwd {0 1 0.5} -up {0 0 1} -color {0 1 0}
place ring disk 1 -innerradius 0.5 -color {0.3 0.5 1}
shelf create board polygon -vertices {{-1 -4 0} {1 -4 0} {1 -2 0} {-1 -2 0}} -surfaces {{1 2 3 4}} -usetexture 1 \
    -textures [list [list 1 $checks 3 decal repeat repeat nearest nearest {0 0 0} {{0 0} {2 0} {2 2} {0 2}}]]

for {set i 0} {$i <= 24} {incr i} {
    lappend wave [list [expr {$i / 12.0 - 1}] [expr {sin($i / 3.0) - 3}] 0]
    lappend order [expr {$i + 1}]
}
place wave line -1 -vertices $wave -lines [list $order] -linewidth 3 -linestipple 0x0fff -color {1 1 0}
place dots point 1 -vertices $wave -pointsize 4 -color {0 1 1}

foreach model [shelf list] {
    if {[shelf type $model] eq "sphere"} { puts "$model: [shelf bbox $model]" }
}
