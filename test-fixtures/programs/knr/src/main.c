/* The habits of 1991, which a modern compiler refuses. Nothing is declared, not even printf or IRIS GL. */
#include "../include/shared.h"

double half();

static compare(a, b)
int *a, *b;
{
    return *a - *b;
}

main(argc, argv)
char **argv;
{
    register short values[3];
    register i;
    static int order[] = { 3, 1, 2 };
    char *word = "hello", letter = 200;
    long width, height;

    add(5);             /* one argument too few */
    add(7, 1, 99);      /* one too many */
    printf("total %d\n", total);
    printf("half %.2f\n", half(5.0));

    for (i = 0; i < 3; i++) values[i] = TWICE(i);
    printf("register %d\n", values[2]);

    word[0] = 'j';
    printf("%s %d\n", word, letter);

    qsort(order, 3, sizeof(int), compare);
    printf("sorted %d %d %d\n", order[0], order[1], order[2]);

    srand(1);
    printf("rand %d\n", rand());
    printf("size %d args %d %s\n", SIZE, argc, argv[1]);

    prefsize(30, 20);
    winopen("knr");
    getsize(&width, &height);
    color(1);
    rectf(2.0, 3.0, 4.0, 5.0);      /* doubles, where floats are wanted */
    printf("window %d %d\n", width, height);
    exit(3);
}
