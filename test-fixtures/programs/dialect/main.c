/* The habits of old C, across files. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <math.h>
#include <time.h>
#include <gl.h>
#include <varargs.h>

#ifdef NEVER
#else NEVER
#endif NEVER, as they say

char *malloc(), *sprintf();
extern int errno, sys_nerr;
extern char *sys_errlist[];
long time();

/* The libraries have all of these names too. */
int y1, index, table[2];
float time_left, round();
typedef struct { int sides; } Object;
enum { RED = 40, FLAT };
int inline;

FILE *report = stdout;
double twice();
int add(), shout();

say(va_alist)
va_dcl
{
    va_list list;
    char *format;

    va_start(list);
    format = va_arg(list, char *);
    vfprintf(report, format, list);
    va_end(list);
}

compare(a, b, unused) short *a, *b; { return *a - *b; }
void goodbye(unused) { say("goodbye\n"); }

main(argc, argv, settings) char **argv, **settings;
{
    static short numbers[] = { 30, -10, 20 };
    int (*any)(), *nothing = 0, i, words[2];
    double (*real)();
    char *bytes = (char *)words;
    long float big = 1e300;
    static later();
    Object square;
    unsigned char low;
    float negative = -2;

    atexit(goodbye);
    say("varargs %d %.1f %s %.1f\n", 1, 2.5, "three", (double)total(3, 1.5, 2.5, 4.0));

    any = add;
    say("pointers %d %d", (*any)(5), (*any)(5, 6, 7));
    any = shout;
    (*any)();
    real = twice;
    say(" %.1f", (*real)(21));
    any = (int (*)())printf;
    (*any)(" %s %d\n", "printf", 4);
    qsort(numbers, 3, sizeof(short), compare);
    say("sorted %d %d %d\n", numbers[0], numbers[1], numbers[2]);

    fill();
    for (i = 0; i < 1000; i++) y1 += table[i];
    say("common %d %d\n", y1, index);
    square.sides = 4;
    say("names %.2f %d %d %d %d\n", round(1.25), read(), circ(square.sides), FLAT, inline);

    say("null %d %d\n", *nothing, strlen((char *)0));
    implicit();
    say("declared %d %d %d\n", later(), high(), -6 * strlen("abc") / 2);
    ((int *)bytes)++;
    low = negative;
    say("casts %d %d %g\n", bytes - (char *)words, low, big);
    say("errors %d %s\n", fopen("none", "r") == 0 && errno < sys_nerr, sys_errlist[errno]);
    say("settings %s\n", settings[0]);
}

void implicit() { say("implicit\n"); }
static later() { return 7; }
