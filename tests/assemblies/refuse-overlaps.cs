// Safe C# may overlap any fields, but only numbers do no harm.
// error-somewhere: unverifiable
// error-somewhere: unverifiable
using System.Runtime.InteropServices;

Console.WriteLine(new Numbers { Real = 1 }.Bits);

[StructLayout(LayoutKind.Explicit)]
struct Numbers {
    [FieldOffset(0)] public float Real;
    [FieldOffset(0)] public int Bits;
}

[StructLayout(LayoutKind.Explicit)]
struct References {
    [FieldOffset(0)] public string Text;
    [FieldOffset(0)] public int[] Row;
}

[StructLayout(LayoutKind.Explicit)]
struct Handles {
    [FieldOffset(0)] public GCHandle Handle;
    [FieldOffset(0)] public long Address;
}
