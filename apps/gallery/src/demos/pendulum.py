# A harmonograph: two dying pendulums move the pen. This is Python as it was in 1994.

from gl import *
from GL import *
from DEVICE import *
from math import sin, exp

TUNINGS = [(2, 3), (3, 4), (1, 2), (3, 5), (1, 3), (4, 5)]
STEP = 0.025
END = 150

def place((across, up), time):
	size = 0.47 * exp(-0.011 * time)
	x = sin(across * time) + sin((up + 0.012) * time + 1)
	y = sin(across * time + 1.57) - sin((up + 0.017) * time + 2.57)
	return size * x, size * y

def trace(tuning, start, end):
	points = []
	for step in range(start, end + 1):
		x, y = place(tuning, step * STEP)
		points.append(x, y)
	share = start * STEP / END
	c3f(1 - 0.7 * share, 0.45 + 0.5 * share, 0.25 + 0.75 * share)
	bgnline()
	varray(points)
	endline()

def main():
	keepaspect(1, 1)
	winopen('Harmonograph')
	RGBmode()
	gconfig()
	subpixel(1)
	linesmooth(SML_ON)
	blendfunction(BF_SA, BF_MSA)
	for device in ESCKEY, LEFTMOUSE: qdevice(device)
	choice = drawn = 0
	while 1:
		while qtest() or drawn * STEP >= END:
			device, value = qread()
			if device == ESCKEY: return
			if device == LEFTMOUSE and value:
				choice = (choice + 1) % len(TUNINGS)
			elif device <> REDRAW: continue
			wintitle('Harmonograph ' + `TUNINGS[choice]`)
			reshapeviewport()
			ortho2(-1, 1, -1, 1)
			cpack(0xff201010)
			clear()
			drawn = 0
		trace(TUNINGS[choice], drawn, drawn + 25)
		drawn = drawn + 25
		gsync()

main()
