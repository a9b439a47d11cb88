// flags: --trust=all
// Unsafe C#: pointers, pinning, reinterpreted memory, function pointers and calls into C.
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

unsafe {
    Pointers();
    Pinning();
    Aliasing();
    Escapes();
    Functions();
    Native();
}

static void Show(string name, params ReadOnlySpan<long> values) {
    Console.Write(name);
    foreach (long value in values) Console.Write(" " + value.ToString());
    Console.WriteLine();
}

static unsafe void Pointers() {
    int* squares = stackalloc int[8];
    for (int* at = squares; at < squares + 8; at++) *at = (int)((at - squares) * (at - squares));
    int** indirect = &squares;
    (*indirect)[2] += 100;
    Show("arithmetic", squares[2], *(squares + 7), ((byte*)squares)[12], *(long*)squares >> 32);

    Packet packet = default;
    Packet* link = &packet;
    link->Next = link;
    for (int i = 0; i < 6; i++) link->Next->Bytes[i] = (byte)(i + 1);
    Packet copy = *link;
    Show("buffer", copy.Bytes[5], *(short*)(copy.Bytes + 1), sizeof(Packet), copy.Next == link ? 1 : 0);

    int*[] table = [squares + 1, null, squares + 3];
    Unsafe.CopyBlock(table[0], table[2], 8);
    Unsafe.InitBlock(squares, 1, 4);
    Show("blocks", squares[0], squares[1], squares[2], new Span<int>(squares, 8)[7],
        Twice(&packet)->Bytes[0]);
}

static unsafe T* Twice<T>(T* item) where T : unmanaged => item + 1 - 1;

static void Churn() {
    for (int i = 0; i < 300; i++) Sink.Kept = new long[4] { -1, -1, -1, -1 };
    GC.Collect();
    for (int i = 0; i < 300; i++) Sink.Kept = new long[4] { -1, -1, -1, -1 };
}

// Only a disguised address is left while the collector runs.
static unsafe void Pinning() {
    fixed (long* start = Sink.Fresh()) {
        long hidden = Sink.Hide((long)start);
        Churn();
        Show("array", ((long*)Sink.Hide(hidden))[3]);
    }
    fixed (char* text = new string('x', 20)) {
        long hidden = Sink.Hide((long)text);
        Churn();
        Show("string", ((char*)Sink.Hide(hidden))[19], text[20]);
    }
    var holder = new Holder();
    fixed (byte* bytes = holder.Packet.Bytes) bytes[2] = 9;
    fixed (int* cells = new int[,] { { 1, 2 }, { 3, 4 } }, none = new int[0], part = new[] { 5, 6 }.AsSpan(1))
        Show("others", holder.Packet.Bytes[2], cells[3], (long)none, *part);
}

static unsafe void Aliasing() {
    float[] reals = [1, 2];
    Span<int> bits = MemoryMarshal.Cast<float, int>(reals.AsSpan());
    long total = 0;
    for (int i = 0; i < 3; i++) {
        bits[0] += 1 << 23;
        total += (long)reals[0];
    }
    Show("cast", total, Sink.Pun(reals, Unsafe.As<int[]>(reals)));

    var holder = new Holder { Number = 1 };
    Show("objects", Sink.Pun(holder, Unsafe.As<Twin>(holder)), Sink.Pun(holder, ref holder.Number));

    Union union = new() { Whole = 0x1_0000_0002 };
    union.High += union.Low;
    var names = new Names { Text = "four" };
    Show("unions", union.Whole, ((string)names.Item).Length, Unsafe.As<Union, (int, int)>(ref union).Item2);
}

// None of these objects may move to a frame that ends before its last use.
static unsafe void Escapes() {
    ref int inner = ref Sink.Inside();
    Holder laundered = Sink.Laundered();
    Churn();
    Show("escapes", inner, laundered.Number);
}

static unsafe void Functions() {
    delegate*<int, int> square = &Sink.Square;
    delegate*<Union, string, Union>[] joiners = [&Sink.Join];
    delegate*<ref int, ref int> same = &Sink.Same<int>;
    int n = 3;
    same(ref n)++;
    Show("functions", square(n), joiners[0](new Union { Low = 5 }, "abc").High);
}

static unsafe void Native() {
    byte* text = (byte*)C.malloc(16);
    "-42\0"u8.CopyTo(new Span<byte>(text, 16));
    byte* end;
    long number = C.strtol(text, &end, 10);
    int[] filled = new int[2];
    C.memset(filled, 1, 4);
    C.frexp(8, out int exponent);
    Show("native", number, end - text, (long)C.strlen("héllo"), filled[0], exponent, C.div(7, 2).Remainder);
    C.free(text);
}

unsafe struct Packet {
    public fixed byte Bytes[6];
    public Packet* Next;
}

class Holder {
    public int Number;
    public Packet Packet;
}

class Twin {
    public float Number;
    public Packet Packet;
}

[StructLayout(LayoutKind.Explicit)]
struct Union {
    [FieldOffset(0)] public long Whole;
    [FieldOffset(0)] public int Low;
    [FieldOffset(4)] public int High;
}

[StructLayout(LayoutKind.Explicit)]
struct Names {
    [FieldOffset(0)] public string Text;
    [FieldOffset(0)] public object Item;
}

static unsafe class Sink {
    public static object? Kept;
    static long key = 0x5555_5555_5555_5555;

    public static int Square(int n) => n * n;
    public static Union Join(Union union, string text) => union with { High = union.Low + text.Length };
    public static ref T Same<T>(ref T item) => ref item;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Hide(long address) => address ^ Volatile.Read(ref key);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long[] Fresh() => [1, 2, 3, 4];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Pun(float[] reals, int[] bits) {
        reals[1] = 1;
        MemoryMarshal.GetArrayDataReference(bits) = 0;
        Unsafe.Add(ref bits[0], 1) = 0x4040_0000;
        return (long)reals[1];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Pun(Holder holder, Twin twin) {
        holder.Number = 1;
        *(float*)Unsafe.AsPointer(ref twin.Number) = 2;
        return holder.Number;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long Pun(Holder holder, ref int number) {
        holder.Number = 1;
        Unsafe.As<int, short>(ref number) = 7;
        return holder.Number;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ref int Inside() =>
        ref Unsafe.AsRef<int>(Unsafe.AsPointer(ref new Holder { Number = 11 }.Number));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Holder Laundered() {
        var holder = new Holder { Number = 12 };
        nint address = Unsafe.As<Holder, nint>(ref holder);
        return Unsafe.As<nint, Holder>(ref address);
    }
}

static unsafe class C {
    public record struct Quotient(int Whole, int Remainder);

    [DllImport("libc")] public static extern void* malloc(nuint size);
    [DllImport("libc")] public static extern void free(void* memory);
    [DllImport("libc")] public static extern long strtol(byte* text, byte** end, int radix);
    [DllImport("libc")] public static extern nuint strlen(string text);
    [DllImport("libc")] public static extern nint memset(int[] items, int value, nuint size);
    [DllImport("libc")] public static extern double frexp(double number, out int exponent);
    [DllImport("libc")] public static extern Quotient div(int dividend, int divisor);
}
