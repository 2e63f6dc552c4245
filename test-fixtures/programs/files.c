/* Copies its first argument to its second through stdio. The third is "+" and a file that it must not reach. */
#include <stdio.h>

main(argc, argv)
char **argv;
{
    FILE *from = fopen(argv[1], "r"), *to = fopen(argv[2], "w+"), *log = fopen("log", "a");
    int byte;

    while ((byte = getc(from)) != EOF) putc(byte, to);
    printf("size %ld\n", ftell(to));
    fseek(to, 1L, 0);
    putc('!', to);
    rewind(to);
    printf("first %c\n", getc(to));
    fclose(to);
    printf("refused %d %d %d\n", !fopen("none", "r"), !fopen(argv[3] + 1, "r"), !fopen(argv[3] + 1, "w"));
    fprintf(log, "more\n");
    return 0;
}
