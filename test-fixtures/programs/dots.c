/* Prints its events. The left button draws a dot, and the right one opens a menu of colours. */
#include <stdio.h>
#include <gl.h>
#include <device.h>

main()
{
    long left, bottom, width, height, device, menu;
    short value;
    int x, y;

    prefposition(500, 699, 400, 549);
    winopen("<b>dots</b>");
    winconstraints();
    menu = defpup("Ink %t|Red %x1|Green %x2");
    qdevice(LEFTMOUSE);
    qdevice(MIDDLEMOUSE);
    qdevice(RIGHTMOUSE);
    qdevice(KEYBD);
    qdevice(ESCKEY);
    qdevice(WINQUIT);
    qdevice(WINFREEZE);
    qdevice(WINTHAW);

    for (color(RED);; fflush(stdout)) {
        device = qread(&value);
        if (device == REDRAW) {
            getorigin(&left, &bottom);
            getsize(&width, &height);
            reshapeviewport();
            ortho2(-0.5, width - 0.5, -0.5, height - 0.5);
            pushattributes();
            color(BLUE);
            clear();
            popattributes();
            printf("redraw %ld %ld %ld %ld\n", left, bottom, width, height);
        } else if (device == LEFTMOUSE && value) {
            x = getvaluator(MOUSEX) - left;
            y = getvaluator(MOUSEY) - bottom;
            rectfi(x - 2, y - 2, x + 2, y + 2);
            printf("dot %d %d\n", x, y);
        } else if (device == RIGHTMOUSE && value) {
            if ((x = dopup(menu)) > 0) color(x);
            printf("ink %d\n", x);
        } else if (device == MIDDLEMOUSE) {
            printf("middle %d\n", value);
        } else if (device == KEYBD && value != 033) {
            printf("key %c\n", value);
        } else if (device == INPUTCHANGE) {
            printf("focus %d\n", value != 0);
        } else if (device == WINFREEZE || device == WINTHAW) {
            printf("stowed %d\n", device == WINFREEZE);
        } else if (device == WINQUIT || device == ESCKEY) {
            printf("bye\n");
            exit(device == WINQUIT ? 7 : 0);
        }
    }
}
