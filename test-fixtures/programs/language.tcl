# The language, apart from TkSM. language.txt is what tclsh 8.6 prints for this.
proc try {script} { catch {uplevel 1 $script} result; puts $result }

try {list a {b c} "" "d\{" {$x} {[y]} a\]b {a"b} {"q} #h a\\ "l\nm" a{b}c \{\} "t\tu;"}
try {list #first "\}\{" {a\{b}}
try {llength {a {b c} "d e" f\ g {}}}
try {list [lindex {a {b {c d}}} 1 end 0] [lindex {a b} 5] [lrange {a b c d} 1 end-1] [lindex {a {b c}} {1 0}]}
try {list [linsert {a b} end x] [linsert {a b} end-1 x] [lreplace {a b c} 1 1 x y] [lsearch {ab cd} c*] [lreverse {1 {2 3}}]}
try {set l "a   b"; lappend l {c d}; lset l 2 1 e; list $l [lassign $l p] $p [concat { a } {} {b {c}}]}
try {list [lsort {b a C}] [lsort -integer -decreasing {9 10 2}] [lsort -real -index 1 {{a 2.5} {b 1}}] [lsort -unique {b a b}]}
try {list [join {a {b c}} -] [split a,b,,c ,] [split abc {}] [lrepeat 2 a b] [lmap x {1 2} {expr {$x * 2}}]}
try {llength "a \{b"}
try {llength {{a}b}}

foreach e {
    7/2 -7/2 -7%3 7/2.0 2**3**2 -2**2 2**70 1e3 1e17 1e-5 0.0001 1/3. 0x1f+010 {1 < 2 && "a" ne "b"} {0 || !3} {1 ? 2 : 3}
    {5 & 3 | 8 ^ 1} 1<<40 ~5 {"b" in {a b}} {"10" == 10.0} {"abc" < "abd"} int(-2.7) round(-2.5) double(3) abs(-4) max(1,2.5)
    fmod(7,4) atan2(1,1)*4 hypot(3,4) floor(2.5) pow(2,3) 1/0 1.0/0 sqrt(-1) {"a" + 1} 2.5%2 {true && yes} srand(7) rand()
    {0 && [error no]}
} { try [list expr $e] }

try {format {%5d|%-5s|%05.1f|%x|%+d|%c|%e|%%|%.2s|%*d} 42 ab 3.14159 255 7 65 1234.5 abc 4 9}
try {format {%g %g %g %g %.0f %.0f %.2f %.3g %X} 100000 1000000 0.0001234 1.5e-7 0.5 2.5 0.125 999.9 255}
try {list [string length héé] [string index abc end] [string range abcdef 1 end-2] [string first c abcc] [string last c abcc]}
try {list [string map {a 1 bb 2} abbba] [string match {[a-c]?*} bx] [string trim xxaxx x] [string toupper a] [string is double 1e3]}
try {set a(x) 1; set k x; incr a($k) 2; array set a {y 2}; unset a(y); list $a(x) [array names a] [info exists a(y)] [array size a]}
try {set s "\x41\101\u0041\t$k ${k}y \$k [set k]\
     z"}
try {set nothing}
try {set a}
try {nothing}
try {set}

proc f {a {b 2} args} { return "$a $b $args" }
try {list [f 1] [f 1 3 4 {5 6}] [f {*}{7 8}]}
try {f}
proc bump {name} { upvar $name v; global k; append v $k }
try {set w a; bump w; set w}
proc factorial {n} { if {$n <= 1} then { return 1 } else { expr {$n * [factorial [expr {$n - 1}]]} } }
try {factorial 25}
try {set o {}; foreach {p q} {1 2 3} r {x y z} { lappend o $p$q$r }; set o}
try {set o {}; for {set i 0} {1} {incr i} { if {$i == 1} continue elseif {$i > 3} break; append o $i }; set o}
try {set i 3; while {$i} { incr i -1 }; set i}
try {switch -glob b2 { a* { list 1 } b* - c { list 2 } default { list 3 } }}
try {list [catch {error oops} m] $m [catch break] [eval list a {b c}] [subst {$k\t[set k]}]}
