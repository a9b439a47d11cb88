// Type parameters that allow a ref struct, in a program's own code and in the library's.
using System;
using System.Collections;
using System.Collections.Generic;

interface IShow { string Show(); static abstract string Kind(); }
ref struct Cursor : IShow, IDisposable {
    public ref int n;
    public Cursor(ref int n) { this.n = ref n; }
    public string Show() => "at" + ++n;
    public static string Kind() => "cursor";
    public void Dispose() => n = -1;
}
class Plain : IShow { public string Show() => "plain"; public static string Kind() => "class"; }
ref struct Wrap<T> where T : allows ref struct { public T item; }
class Cursors : IEnumerable<Cursor>, IEnumerator<Cursor> {
    public int[] cells = { 10, 20 };
    int at = -1;
    public Cursor Current => new Cursor(ref cells[at]);
    public bool MoveNext() => ++at < cells.Length;
    public IEnumerator<Cursor> GetEnumerator() => this;
    IEnumerator IEnumerable.GetEnumerator() => this;
    object IEnumerator.Current => null;
    public void Reset() { }
    public void Dispose() { }
}

static class Program {
    static void Say(object x) => Console.WriteLine(x);
    static string Show<T>(T x) where T : IShow, allows ref struct {
        Wrap<T> wrap = new Wrap<T> { item = x };
        return T.Kind() + x.Show() + wrap.item.Show() + typeof(T);
    }
    static void Each<T>(IEnumerable<T> items, Action<T> act) where T : allows ref struct {
        foreach (T item in items) act(item);
    }
    static R Apply<T, R>(Func<T, R> f, T x) where T : allows ref struct where R : allows ref struct => f(x);
    static void Close<T>(T x) where T : IDisposable, allows ref struct => x.Dispose();
    static T Zero<T>() where T : allows ref struct => default;
    static T Make<T>() where T : new(), allows ref struct => new T();
    static void Main() {
        int n = 0;
        Say(Show(new Cursor(ref n)) + Show(new Plain()) + n);
        var cursors = new Cursors();
        Each<Cursor>(cursors, c => Say(c.Show()));
        Say(Apply<Cursor, Cursor>(c => c, new Cursor(ref n)).Show());
        Close(Apply<int, Cursor>(i => new Cursor(ref cursors.cells[i]), 1));
        Say(cursors.cells[1]);
        try { Zero<Cursor>().Show(); } catch (NullReferenceException) { Say("zeroed"); }
        try { Make<Cursor>().Show(); } catch (NullReferenceException) { Say("made"); }
    }
}
