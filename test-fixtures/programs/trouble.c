/* Goes wrong in the way that its argument names. */
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <gl/gl.h>

/* gl.h has functions of these names. */
float scale = 2.5;
static int font(char *name, int size) { return size + 1; }

void poke(address) long address; { *(volatile int *)address = 1; }
int descend(depth) { volatile char room[64]; room[0] = depth; return descend(depth + 1) + room[0]; }

main(argc, argv)
char *argv[];
{
    volatile int turns = 0;
    long start;
    int i;

    if (!strcmp(argv[1], "early")) clear();
    prefsize(8, 8);
    winopen("trouble");
    color(YELLOW);
    clear();
    printf("started");

    if (!strcmp(argv[1], "names")) printf(" %.1f %d", scale, font("Times", 11));
    if (!strcmp(argv[1], "misuse")) for (i = 0; i < 3; i++) endpolygon();
    if (!strcmp(argv[1], "pointer")) poke(-16L);
    if (!strcmp(argv[1], "recursion")) descend(0);
    if (!strcmp(argv[1], "idle")) while (1);
    if (!strcmp(argv[1], "busy")) while (1) turns++;
    if (!strcmp(argv[1], "sleep")) {
        start = time(0);
        sleep(3600);
        sginap(200);
        printf(" %ld", (long)time(0) - start);
    }
    return 0;
}
