#include <shared.h>

add(amount, bonus)
{
    total += amount + bonus;
    return;
}

double half(x)
float x;
{
    return x / 2;
}
