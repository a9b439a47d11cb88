// The C# twin of ripple-adder.bil.
using System;

struct Nibble { public int A, B, C, D; }
struct Word { public Nibble A, B, C, D; }

struct Adder
{
    public int Carry;

    void Add(ref int target, int other)
    {
        if (other != 0 ? Carry == 0 : Carry != 0) { Carry = target; target = target == 0 ? 1 : 0; }
    }

    void Add(ref Nibble target, Nibble other)
    {
        Add(ref target.A, other.A); Add(ref target.B, other.B); Add(ref target.C, other.C); Add(ref target.D, other.D);
    }

    public void Add(ref Word target, Word other)
    {
        Add(ref target.A, other.A); Add(ref target.B, other.B); Add(ref target.C, other.C); Add(ref target.D, other.D);
    }
}

sealed class Workload
{
    Word x, y, one;

    void Mix(Word count, Adder counter, Adder mixer)
    {
        for (counter.Add(ref count, one); counter.Carry == 0; counter.Add(ref count, one))
        {
            mixer.Add(ref x, y);
            mixer.Add(ref y, x);
        }
    }

    static void Show(Nibble n) { Console.WriteLine("{0}\n{1}\n{2}\n{3}", n.A, n.B, n.C, n.D); }

    static void Main(string[] args)
    {
        Workload w = new Workload();
        w.x.A.A = w.y.A.A = w.one.A.A = 1;
        for (int repeats = args.Length > 0 ? Int32.Parse(args[0]) : 100; repeats > 0; repeats--)
            w.Mix(w.one, new Adder(), new Adder { Carry = 1 });
        Show(w.x.A); Show(w.x.B); Show(w.x.C); Show(w.x.D);
    }
}
