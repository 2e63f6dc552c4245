import open from 'open';

/** Opens the user's browser. Where that fails, the address that was printed still works. */
export async function openPage(address: string): Promise<void> {
  const complain = (): void => console.error('sgi: no browser could be started; open the address yourself.');
  await open(address).then((child) => child.on('error', complain), complain);
}
