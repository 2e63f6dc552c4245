export const HELP = `sgi runs IRIS GL programs.

Usage
  sgi run PATH... [options] [-- ARGS]   run .c files, a folder of them, or one .ts or .js file
  sgi demos [--port N] [--no-open]      serve the gallery and the Shell Laboratory
  sgi convert IN OUT                    convert an SGI image or a PNG file to .rgb, .png, .ps or .eps
                                        or a sound file to .wav, .au, .aiff or .aifc
  sgi play FILE [--audio-out FILE.wav]  play an .au, AIFF or WAV file
  sgi --help | --version

Options of run
  -I DIR, -D NAME[=VALUE], -U NAME      as for cc; -l, -L, -O, -g, -cckr, -float and their like are accepted
  --headless                            no window; a virtual clock and fixed seeds, so runs repeat exactly
  --backend soft|webgl                  the default is webgl in a browser and soft when headless
  --frames N                            stop after N swapbuffers
  --timeout SECONDS                     stop with status 124 after this much real time
  --screenshot FILE.png                 at the end, save the last current window
  --events FILE                         scripted input: move X Y, down DEV, up DEV, key DEV, type TEXT,
                                        resize W H, menu LABEL, wait FRAMES
  --audio-in FILE                       a sound file in place of the microphone
  --audio-out FILE.wav                  a file in place of the speaker
  --port N                              the port of the page, on 127.0.0.1; the default is any free one
  --no-open                             print the page's address without opening a browser

Settings
  SGI_CHROMIUM                          the browser for --headless --backend webgl
  SGI_CACHE                             the folder of compiled programs

Examples
  sgi run octahedron.c
  sgi run doily.c -- 30
  sgi run scene.ts --headless --frames 60 --screenshot scene.png
  sgi convert logo.rgb logo.png
`;
