// C may keep the address of a local variable, and use it in a later call.
using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
class P {
  [DllImport("libc.so.6")] static extern IntPtr memset(ref long place, int value, IntPtr size);
  [DllImport("libc.so.6")] static extern IntPtr memset(IntPtr place, int value, IntPtr size);
  [MethodImpl(MethodImplOptions.NoInlining)]
  static IntPtr AddressOf(ref long place) { return memset(ref place, 0, (IntPtr)8); }
  static void Main() {
    long word = 0;
    IntPtr address = AddressOf(ref word);
    word = 5;
    memset(address, 7, (IntPtr)1);
    Console.WriteLine(word);
  }
}
