// Safe C# that returns and stores pointers. The expected output is .NET 10's.
using System;
using System.Diagnostics.CodeAnalysis;

interface ICounter
{
    int Next();
    ref int Slot { get; }
    void Absorb(scoped Cursor other);
}

interface IHasField
{
    [UnscopedRef] ref int Field { get; }
}

ref struct Cursor : ICounter, IDisposable
{
    public ref int At;
    public int Steps;
    public Cursor(ref int at) { At = ref at; }
    public Cursor(int[] items, int index) : this(ref items[index]) { Steps = index; }
    public int Next() { Steps++; return ++At; }
    public readonly ref int Slot => ref At;
    public void Absorb(scoped Cursor other) { At += other.At; }
    public void Follow(Cursor other) { At = ref other.At; }
    public void Reset() { this = default; }
    public void Dispose() { Console.WriteLine("disposed after " + Steps); }
    public override string ToString() => "cursor at " + At;
    public static Cursor Make() => new Cursor(new int[] { 40 }, 0);
    public static Cursor operator +(Cursor a, int n) { a.Steps += n; return a; }
}

readonly ref struct View<T>
{
    readonly ref readonly T item;
    public int Tag { get; init; }
    public Cursor Extra { get; init; }
    public View(in T item) { this.item = ref item; }
    public ref readonly T Item => ref item;
    public string Describe() => item.ToString();
}

ref struct Two<T> where T : allows ref struct
{
    public T First, Second;
    public Two(T first, T second) { First = first; Second = second; }
    [UnscopedRef] public ref T Pick(bool first) => ref first ? ref First : ref Second;
    public void Deconstruct(out T first, out T second) { first = First; second = Second; }
}

struct Point : IHasField
{
    public int X, Y;
    [UnscopedRef] public ref int Field => ref Y;
    [UnscopedRef] public readonly ref readonly int Left => ref X;
    public readonly int Sum() => Program.Add(in X, in Y);
    public void Move() { X++; }
}

readonly struct Money
{
    public readonly long Cents;
    public Money(long cents) { Cents = cents; }
    public Money Twice() => Plus(in this, in this);
    public static Money Plus(in Money a, in Money b) => new Money(a.Cents + b.Cents);
    public override string ToString() => Cents.ToString();
}

ref struct Walker
{
    readonly int[] items;
    int index;
    public Walker(int[] items) { this.items = items; index = -1; }
    public Walker GetEnumerator() => this;
    public bool MoveNext() => ++index < items.Length;
    public ref int Current => ref items[index];
}

abstract class Store
{
    public abstract ref readonly Point Peek(in int index);
    public virtual bool TryOpen(int index, out Cursor cursor) { cursor = default; return false; }
}

class Grid : Store
{
    readonly Point[,] cells = new Point[2, 2];
    public ref Point this[int row, int column] => ref cells[row, column];
    public override ref readonly Point Peek(in int index) => ref cells[index / 2, index % 2];
    public override bool TryOpen(int index, out Cursor cursor)
    {
        cursor = new Cursor(ref cells[index / 2, index % 2].Field);
        return true;
    }
}

delegate ref int Chooser(ref int a, scoped ref int b);
delegate void Opener(ref int at, out Cursor cursor);
delegate TResult Mapper<T, TResult>(T item) where T : allows ref struct where TResult : allows ref struct;

static class Program
{
    static int shared = 100;

    public static int Add(in int a, in int b) => a + b;
    static int Read(ref readonly int a) => Add(in a, 1);
    static ref int Larger(ref int a, ref int b) => ref a > b ? ref a : ref b;
    static ref int Shared(scoped ref int step) { shared += step; return ref shared; }
    static ref int Cleared([UnscopedRef] out int n) { n = 0; return ref n; }
    static ref readonly T First<T>(T[] items) => ref items[0];
    static string Show<T>(in T item) => item.ToString();
    static string ShowFirst<T>(T[] items) => Show(in items[0]);
    static ref int FieldOf<T>(ref T holder) where T : IHasField => ref holder.Field;
    static void Swap<T>(ref T a, ref T b) where T : allows ref struct { T t = a; a = b; b = t; }
    static T Blank<T>() where T : allows ref struct => default;
    static ref T Either<T>(bool first, ref T a, ref T b) where T : allows ref struct =>
        ref first ? ref a : ref b;
    static void Bump(this ref Point point) => point.Move();

    static int Count<T>(T counter) where T : struct, ICounter, IDisposable, allows ref struct
    {
        try
        {
            int extra = 5;
            counter.Absorb(new Cursor(ref extra));
            counter.Slot *= 2;
            return counter.Next();
        }
        finally { counter.Dispose(); }
    }

    static ref int Through(int[] items)
    {
        int step = 2;
        scoped Cursor near = new Cursor(ref step);
        near.Next();
        Cursor far = new Cursor(items, 1);
        far.Absorb(near);
        Shared(ref step)++;
        return ref far.Slot;
    }

    static Cursor Guarded(Store store, int index)
    {
        Cursor found = Cursor.Make();
        try
        {
            if (!store.TryOpen(index, out found)) throw new InvalidOperationException();
            return found;
        }
        catch (IndexOutOfRangeException) when (store.TryOpen(0, out found)) { return found + 1; }
        finally { Console.WriteLine("opened " + index); }
    }

    static Cursor Choose(int way, ref int n, Cursor other) => way switch
    {
        0 => new Cursor(ref n),
        1 => other with { Steps = 9 },
        _ => Cursor.Make(),
    };

    static void Pointers()
    {
        int a = 1, b = 2;
        Larger(ref a, ref b) += 10;
        ref int chosen = ref Cleared(out a);
        chosen = ref Larger(ref chosen, ref b);
        chosen++;
        Console.WriteLine(a + " " + b + " " + Read(in b));

        int[] items = { 1, 2, 3 };
        Through(items) *= 10;
        foreach (ref int item in new Walker(items)) item++;
        Console.WriteLine(items[1] + " " + shared);

        Chooser chooser = (ref int x, scoped ref int y) => { x += y; return ref x; };
        chooser(ref a, ref b)++;
        Console.WriteLine(a);
    }

    static void ReadOnly()
    {
        object[] covariant = new string[] { "text" };
        ref readonly object first = ref First(covariant);
        Console.WriteLine(first + " " + ShowFirst(covariant) + " " + Show(in covariant[0]));

        Grid grid = new Grid();
        grid[1, 0].Bump();
        FieldOf(ref grid[1, 0]) = 4;
        ref readonly Point point = ref grid.Peek(2);
        point.Move(); // on a copy
        Console.WriteLine(point.Sum() + " " + point.Left);

        Money money = new Money(21).Twice();
        View<Money> view = new View<Money>(in money) { Tag = 3, Extra = Cursor.Make() };
        Console.WriteLine(view.Describe() + " " + view.Item.Twice().Cents + " " + view.Extra.ToString());
        Console.WriteLine(Guarded(grid, 2).Next() + " " + Guarded(grid, 9).Steps);
    }

    static void Carriers()
    {
        int a = 1, b = 2;
        Cursor left = new Cursor(ref a), right = new Cursor(ref b);
        Swap(ref left, ref right);
        Swap(ref a, ref b);
        Either(false, ref left, ref right).Next();
        Console.WriteLine(a + " " + b + " " + Count(left));

        Two<Cursor> two = new Two<Cursor>(left, Blank<Cursor>());
        two.Pick(false).Follow(right);
        (left, right) = two;
        Console.WriteLine(left.ToString() + ", " + right.ToString() + ", " + new Two<int>(5, 6).Second);

        Opener opener = (ref int at, out Cursor cursor) => cursor = new Cursor(ref at);
        opener(ref a, out Cursor opened);
        Mapper<Cursor, Cursor> mapper = cursor => cursor + 2;
        Console.WriteLine(mapper(opened).Steps + " " + Choose(1, ref b, opened).Steps);

        opened.Reset();
        try { opened.Next(); }
        catch (NullReferenceException) { Console.WriteLine("null"); }
    }

    static void Main()
    {
        Pointers();
        ReadOnly();
        Carriers();
    }
}
