/* No extern: each file that includes this defines the variable. */
int total;
#define TWICE(x) (2 * (x))
