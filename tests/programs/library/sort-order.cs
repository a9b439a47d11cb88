// Array.Sort leaves equal keys where .NET's does, by every route, and arrays serve as lists.
using System;
using System.Collections;

// Decides the order of keys only when it must, so as to spoil every pivot. That forces the heapsort.
class Adversary : IComparer {
    public readonly int[] Values = new int[120];
    int decided, candidate;
    const int Open = int.MaxValue;

    public Adversary() { for (int i = 0; i < Values.Length; i++) Values[i] = Open; }

    public int Compare(object left, object right) {
        int a = (int)left, b = (int)right;
        if (Values[a] == Open && Values[b] == Open) Values[a == candidate ? a : b] = decided++;
        if (Values[a] == Open) candidate = a;
        else if (Values[b] == Open) candidate = b;
        return Values[a].CompareTo(Values[b]);
    }
}

class Always : IComparer {
    public int Compare(object left, object right) { return -1; }
}

static class Program {
    static void Show(IEnumerable items) {
        foreach (object item in items) Console.Write("{0} ", item);
        Console.WriteLine("|");
    }

    static int[] Count(int length) {
        int[] numbers = new int[length];
        for (int i = 0; i < length; i++) numbers[i] = i;
        return numbers;
    }

    static void Try(Action action) {
        try { action(); }
        catch (Exception e) { Console.WriteLine(e.GetType()); }
    }

    static void Main() {
        foreach (int length in new[] { 2, 3, 4, 16, 17, 60 }) {
            int[] keys = Count(length), items = Count(length);
            for (int i = 0; i < length; i++) keys[i] = (i * i + 2) % 3;
            Array.Sort((Array)keys, (Array)items);
            Show(items);
        }

        var adversary = new Adversary();
        int[] order = Count(adversary.Values.Length);
        Array.Sort((Array)order, adversary);
        Show(order);
        Show(adversary.Values);

        double[] reals = { 0.0, double.NaN, -0.0, 1, 0.0, double.NaN, -0.0 };
        double[] twins = { 0, 1, 2, 3, 4, 5, 6 };
        int[] others = Count(reals.Length);
        Array.Sort((Array)reals.Clone(), (Array)twins);
        Array.Sort((Array)reals.Clone(), (Array)others);
        Array.Sort((Array)reals);
        Show(twins);
        Show(others);
        Show(reals);

        Try(() => Array.Sort((Array)Count(40), new Always()));
        Try(() => Array.Sort((Array)new int[2], (Array)new int[1, 2]));
        Try(() => Array.Sort((Array)new int[2], (Array)new int[1]));

        IList list = new[] { "b", "a", null };
        list[0] = "c";
        Console.WriteLine("{0} {1} {2}", list.Count, list[0], list.IndexOf(null));
        Console.WriteLine("{0} {1} {2}", list.Contains("b"), list.IsFixedSize, list.IsReadOnly);
        Try(() => list.Add("d"));
        Try(() => list.RemoveAt(0));
        Try(() => list[0] = 1);
        Try(() => list[3] = "e");
        Try(() => ((IList)new int[1, 1]).Contains(0));
        object[] copy = new object[4];
        ((ICollection)list).CopyTo(copy, 1);
        list.Clear();
        Show(copy);
        Show(list);
    }
}
