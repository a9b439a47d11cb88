// Nullable<T> is boxed as a T or as null, wherever a box is made or opened.
using System;

interface IBump { int Bump(); }
struct Counter : IBump { public int n; public string s; public int Bump() => ++n; }
struct Holder { public int? a; public Colour? b; public Counter? c; }
enum Colour { Red, Green }

static class Program {
    static void Say(object x) => Console.WriteLine(x ?? "null");
    static void Try(Func<object> f) {
        try { Say(f()); } catch (Exception e) { Say(e.GetType().Name + ": " + e.Message); }
    }
    static void Probe<T>(T x, object other) {
        object box = x;
        Say(typeof(T) + " " + (box == null) + (x == null) + (x is int) + (x is IBump) + (x is Enum) +
            (other is T));
        Say(x.ToString() + "|" + x.Equals(other) + x.Equals(null) + x.Equals(x) + default(T));
        Try(() => x.GetType());
        Try(() => (T)other);
        Try(() => (T)(object)null);
        Try(() => other is T t ? t : "no");
        Try(() => Activator.CreateInstance<T>());
    }
    static T? Lift<T>(object x) where T : struct => x as T?;
    static void Main() {
        Probe<int?>(5, 5); Probe<int?>(null, 5L); Probe<int?>(1, Colour.Green);
        Probe<Colour?>(Colour.Green, 1);
        Probe<Counter?>(new Counter(), new Counter { n = 2 }); Probe<double?>(2.5, "x");
        Probe<bool?>(false, false);
        Probe(1, Colour.Green); Probe(Colour.Green, 1); Probe(1u, 1); Probe<object>(1, 2);
        Say(Lift<int>(3)); Say(Lift<int>("s")); Say(Lift<long>(3)); Say(Lift<Colour>(1));
        int? none = null, four = 4;
        Say(none + four); Say(four * four); Say(none ?? 7); Say(none < four);
        Say(four.GetHashCode() + none.GetHashCode());
        Try(() => none.Value); Try(() => (int)none); Try(() => ((IComparable<int>)four).CompareTo(5));

        int?[] items = { 1, null, 3 };
        Array array = items;
        foreach (object item in array) Say(item);
        array.SetValue(null, 0); array.SetValue(8, 1);
        Try(() => { array.SetValue("s", 2); return 0; });
        Try(() => { array.SetValue((short)2, 2); return 0; });
        object[] boxes = new object[3];
        Array.Copy(items, boxes, 3);
        Say(string.Join(",", boxes));
        Array.Copy(new object[] { 4, null, 6 }, items, 3);
        Say(items[0] + "," + items[1] + "," + Array.IndexOf(array, 6) + Array.IndexOf(array, null));
        Try(() => { Array.Copy(new int[3], items, 3); return items[0]; });
        Try(() => { Array.Copy(items, new int[3], 3); return 0; });
        Try(() => { Array.Copy(items, new IComparable[3], 3); return 0; });
        Try(() => { Array.Copy(new IComparable[] { 3, null, 1 }, items, 3); return items[0]; });
        Array.Sort(array);
        Say(items[0] + "," + items[1] + "," + items[2]);
        Say((object)items is int[]); Say((object)new int[0] is int?[]); Say((object)items is uint?[]);
        Counter?[,] grid = new Counter?[2, 2];
        grid[1, 1] = new Counter { n = 4, s = "s" };
        Say(((IBump)grid.GetValue(1, 1)).Bump()); Say(grid.GetValue(0, 1)); Say(grid);

        Holder a = new Holder { a = 1, c = new Counter { s = "x" } }, b = a;
        Say(a.Equals(b) + " " + (a.GetHashCode() == b.GetHashCode()));
        b.b = Colour.Red;
        Say(a.Equals(b));
        Say(typeof(int?).IsAssignableFrom(typeof(int)) + " " + typeof(int).IsAssignableFrom(typeof(int?)));
        Say(typeof(int?).IsInstanceOfType(1) + " " + typeof(int?).IsValueType + typeof(int?).BaseType);
        Func<string> text = four.ToString;
        Say(text());
    }
}
