import * as gl from '@retro-sgi/gl';

gl.winopen('Idle');
gl.qdevice(gl.DEVICE.ESCKEY);
console.log('result 0');
for (;;) gl.qread();
