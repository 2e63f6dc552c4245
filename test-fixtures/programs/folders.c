/* Standard input, folders and mounted files. */
#include <stdio.h>
#include <fcntl.h>
#include <dirent.h>
#include <sys/stat.h>

main()
{
    char line[80];
    struct stat status;
    struct dirent *entry;
    DIR *folder;
    FILE *file;
    int number, sum = 0, descriptor;
    fd_set ready;

    FD_ZERO(&ready);
    FD_SET(0, &ready);
    printf("ready %d\n", select(1, &ready, 0, 0, 0));
    printf("name %s\n", gets(line));
    while (scanf("%d", &number) == 1) sum += number;
    printf("sum %d\n", sum);

    descriptor = open("/usr/demos/data/model", 0);
    line[read(descriptor, line, 79)] = 0;
    printf("mounted %s %d\n", line, open("/usr/demos/data/../secret", 0));
    /* No file may get the descriptor of the event queue. */
    for (number = 0; number < 40; number++) if (open("/dev/null", 2) == 31) puts("taken");

    mkdir("out", 0777);
    chdir("out");
    write(descriptor = open("draft", O_WRONLY | O_CREAT, 0666), "12345", 5);
    close(descriptor);
    close(creat("spare", 0666));
    close(creat("scrap", 0666));
    printf("changed %d %d %d\n", rename("draft", "kept"), unlink("scrap"), rmdir("../out"));
    stat("kept", &status);
    printf("status %d %d\nlist", status.st_size, S_ISREG(status.st_mode));
    for (folder = opendir("."); entry = readdir(folder); ) printf(" %s", entry->d_name);
    file = tmpfile();
    fputs("scratch", file);
    rewind(file);
    printf("\ntemporary %s\n", fgets(line, 80, file));
}
