/* The old preprocessor. */
#define FIELD(name) point_/**/name
#define SHOW(value) printf("value = %d\n", value)
#define CTRL(key) ('key' & 037)

int point_x = 3;

main()
{
    char sign = -1;

    SHOW(FIELD(x) + 1 == 4 ? 1 : 0);
    SHOW(sign);
    switch (7) { case CTRL(g): puts("bell"); }
}
