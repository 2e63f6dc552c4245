/* Uses each kind of AL call, and plays what it hears, backward. */
#include <stdio.h>
#include <sys/types.h>
#include <sys/select.h>
#include <audio.h>
#include <dmedia/audio.h>

static void handler(long code, const char *format) { printf("handled %d %.11s\n", code == AL_BAD_DIRECTION, format); }

main()
{
    long rates[] = { AL_INPUT_RATE, AL_RATE_8000, AL_OUTPUT_RATE, AL_RATE_8000 }, status[] = { AL_ERROR_NUMBER, -1 }, min, max;
    short heard[4], backward[4];
    float level = 0.5;
    ALconfig config = ALnewconfig();
    ALport in, out;
    fd_set writable;
    int i;

    ALsetparams(AL_DEFAULT_DEVICE, rates, 4);
    ALgetminmax(AL_DEFAULT_DEVICE, AL_LEFT_SPEAKER_GAIN, &min, &max);
    printf("%s %ld %ld %ld\n", ALgetname(AL_DEFAULT_DEVICE, AL_OUTPUT_RATE), min, max, ALqueryparams(AL_DEFAULT_DEVICE, 0, 0));
    ALsetchannels(config, AL_MONO);
    i = ALsetqueuesize(config, 1 << 30);
    printf("refused %d %d\n", i, oserror() == AL_BAD_QSIZE);

    in = ALopenport("in", "r", config);
    ALreadsamps(in, heard, 4);
    ALcloseport(in);
    for (i = 0; i < 4; i++) backward[i] = heard[3 - i];
    out = ALopenport("out", "w", config);
    ALwritesamps(out, backward, 4);
    ALsetsampfmt(config, AL_SAMPFMT_FLOAT);
    ALsetfloatmax(config, 2.0);
    ALsetconfig(out, config);
    ALwritesamps(out, &level, 1);
    printf("heard %d, queued %ld, floatmax %g\n", heard[0], ALgetfilled(out), ALgetfloatmax(ALgetconfig(out)));

    ALsetfillpoint(out, ALgetqueuesize(config) - 1);
    FD_ZERO(&writable);
    FD_SET(ALgetfd(out), &writable);
    i = select(ALgetfd(out) + 1, 0, &writable, 0, 0);
    sginap(1);
    ALgetstatus(out, status, 2);
    printf("drained %d %ld %ld\n", i, ALgetfilled(out), status[1]);

    printf("closed %ld\n", ALgetfilled(in));
    ALseterrorhandler(handler);
    return ALopenport("none", "x", 0) != 0;
}
