/* Café: Latin-1, CRLF and a form feed. */
#include <varargs.h>

int table[1000], index = 3;

fill() { int i; for (i = 0; i < 1000; i++) table[i] = i; }
add(a, b) { return a + b; }
void shout(text) char *text; { printf(" %d", (unsigned char)"é"[0]); }
double twice(x) float x; { return 2 * x; }
unsigned char high() { return 200; }
float round(x) float x; { return x + 1; }
read() { return 11; }
circ(sides) { return 90 * sides; }

total(count, va_alist)
va_dcl
{
    va_list list;
    double sum = 0;

    va_start(list);
    while (count--) sum += va_arg(list, double);
    return sum;
}
