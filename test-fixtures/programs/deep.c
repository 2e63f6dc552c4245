/* Recursion as deep as IRIX allowed, and the ways out of it. */
#include <setjmp.h>

enum { RETURN, JUMP, CRASH, NEVER } way;
jmp_buf out;

double even(depth) { double odd(); return odd(depth + 1) + 1; }

double odd(depth)
{
    char locals[128];

    locals[depth & 127] = 1;
    if (depth > 300000 && way == RETURN) return 0.5;
    if (depth > 300000 && way == JUMP) longjmp(out, 7);
    if (depth > 300000 && way == CRASH) return *(int *)-8;
    return even(depth + 1) + locals[depth & 127];
}

main(argc, argv) char **argv;
{
    printf("%.1f\n", even(0));
    way = JUMP;
    if (setjmp(out) == 0) even(0);
    puts("jumped");
    way = atoi(argv[1]);
    even(0);
}
