// C may use the gaps that explicit offsets leave.
using System;
using System.Runtime.InteropServices;
[StructLayout(LayoutKind.Explicit)]
struct Gap { [FieldOffset(0)] public byte first; [FieldOffset(7)] public byte last; }
struct Outer { public Gap gap; }
class P {
  [DllImport("libc.so.6")] static extern IntPtr strcpy(ref Outer to, string from);
  [DllImport("libc.so.6")] static extern int strlen(ref Outer text);
  static Outer savedOuter;
  static void Main() {
    Outer outer = new Outer();
    strcpy(ref outer, "seven..");
    savedOuter = outer;
    Console.WriteLine(strlen(ref savedOuter));
    outer = new Outer();
    outer.gap.first = 1;
    Console.WriteLine(strlen(ref outer));
  }
}
