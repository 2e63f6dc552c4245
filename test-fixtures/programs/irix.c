/* The surroundings that graphics programs lean on. */
#include <stdio.h>
#include <math.h>
#include <values.h>
#include <malloc.h>
#include <bstring.h>
#include <setjmp.h>
#include <signal.h>
#include <errno.h>
#include <sys/types.h>
#include <sys/param.h>
#include <sys/times.h>
#include <sys/time.h>
#include <sys/prctl.h>
#include <bsd/sys/socket.h>
#include <netinet/in.h>
#include <netdb.h>
#include <gl.h>
#include <device.h>

extern char *optarg, *index(), *getenv();
extern int optind;
jmp_buf back;
int rings;

ring(number) { rings++; }
leave() { longjmp(back, 9); }
post() { qenter(KEYBD, 'a'); }
dive(depth) { if (depth == 0) longjmp(back, 5); dive(depth - 1); }

main(argc, argv) char **argv;
{
    struct tms used;
    struct timeval before, after, patience;
    static struct itimerval timer;
    long ticks, now[2], mask;
    int option, count, exponent;
    short value;
    char text[8];
    float x;

    while ((option = getopt(argc, argv, "vn:")) != -1) printf("option %c %s\n", option, option == 'n' ? optarg : "-");
    printf("rest %s %s\n", argv[optind], getenv("LEVEL"));

    now[1] = 77;
    time(now);
    printf("time %ld %ld %d %s", now[0], now[1], localtime(now)->tm_yday, ctime(now));
    strftime(text, sizeof text, "%y-%m", gmtime(now));
    printf("calendar %s %ld\n", text, mktime(localtime(now)) - now[0]);
    ticks = times(&used);
    gettimeofday(&before, 0);
    sginap(50);
    sleep(2);
    gettimeofday(&after, 0);
    printf("slept %ld %d %d\n", times(&used) - ticks, HZ, (after.tv_sec - before.tv_sec) * 1000 + (after.tv_usec - before.tv_usec) / 1000);

    srand48(0);
    srandom(3);
    count = random();
    srandom(3);
    printf("random %.6f %d\n", drand48(), count == random());
    bzero(text, sizeof text);
    bcopy("a=b", text, 3);
    printf("strings %s %d\n", index(text, '='), MAXINT);
    sscanf("12 2.5 -3", "%d %f %hd", &count, &x, &value);
    frexp(8.0, &exponent);
    printf("maths %.3f %.3f %.3f %d %.1f %d %d\n", fsin(M_PI / 6), fcos(M_PI / 3), fsqrt(2.25), count, x, value, exponent);

    count = 1;
    if ((option = setjmp(back)) == 0) { count = 2; dive(10); }
    printf("jumped %d %d\n", option, count);

    signal(SIGALRM, ring);
    alarm(3);
    printf("woken %d", sleep(10));
    alarm(1);
    while (rings < 2);
    timer.it_value.tv_usec = timer.it_interval.tv_usec = 100000;
    setitimer(ITIMER_REAL, &timer, 0);
    ticks = times(&used);
    while (rings < 7) pause();
    alarm(0);
    printf(" %d %ld\n", rings, times(&used) - ticks);
    signal(SIGALRM, leave);
    if ((option = setjmp(back)) == 0) { alarm(1); for (;;); }
    printf("left %d %d\n", option, signal(SIGUSR1, SIG_IGN) == SIG_DFL && kill(getpid(), SIGUSR1) == 0);

    winopen("irix");
    qreset();
    signal(SIGALRM, post);
    alarm(5);
    while (qread(&value) != KEYBD);
    mask = 1 << qgetfd();
    patience.tv_sec = 1;
    patience.tv_usec = 0;
    printf("queue %c %d", value, select(32, &mask, 0, 0, &patience));
    post();
    mask = 1 << qgetfd();
    printf(" %d\n", select(32, &mask, 0, 0, 0));

    fork();
    printf("absent %d %d %d %d %d\n", fork(), sproc(ring, PR_SALL), socket(AF_INET, SOCK_DGRAM, 0), system("date"), errno == ENOSYS);
    signal(SIGALRM, SIG_DFL);
    alarm(1);
    pause();
}
