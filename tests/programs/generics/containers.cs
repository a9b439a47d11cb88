// Generic code as people write it: containers, constraints that mention their own class, and iterators.
using System;
using System.Collections;
using System.Collections.Generic;

class Vec<T> : IEnumerable<T> {
    T[] items = new T[2];
    public int Count { get; private set; }
    public T this[int i] { get => items[i]; set => items[i] = value; }
    public void Add(T x) {
        if (Count == items.Length) {
            var more = new T[2 * Count]; Array.Copy(items, more, Count); items = more;
        }
        items[Count++] = x;
    }
    public struct Cursor : IEnumerator<T> {
        internal Vec<T> vec; int at;
        public T Current => vec.items[at - 1];
        object IEnumerator.Current => Current;
        public bool MoveNext() => at++ < vec.Count;
        public void Reset() => at = 0;
        public void Dispose() { }
    }
    public Cursor GetEnumerator() => new Cursor { vec = this };
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
class Table<K, V> where K : IEquatable<K> {
    struct Entry { public K key; public V value; public bool used; }
    readonly Entry[] entries = new Entry[16];
    int Find(K key) {
        int i = key.GetHashCode() & 15;
        while (entries[i].used && !entries[i].key.Equals(key)) i = (i + 1) & 15;
        return i;
    }
    public void Put(K key, V value) =>
        entries[Find(key)] = new Entry { key = key, value = value, used = true };
    public bool TryGet(K key, out V value) {
        ref Entry e = ref entries[Find(key)]; value = e.value; return e.used;
    }
}
abstract class Tree<S, T> : IComparable<S> where S : Tree<S, T>, new() where T : IComparable<T> {
    protected S left, right;
    public T item;
    protected virtual string Kind => "tree";
    public int CompareTo(S other) => item.CompareTo(other.item);
    public void Insert(S node) {
        ref S side = ref CompareTo(node) > 0 ? ref left : ref right;
        if (side == null) side = node; else side.Insert(node);
    }
    public S With(T x) { Insert(new S { item = x }); return (S)this; }
    public IEnumerable<string> Walk() {
        if (left != null) foreach (string s in left.Walk()) yield return s;
        yield return (right ?? (S)this).Kind + item;
        if (right != null) foreach (string s in right.Walk()) yield return s;
    }
}
class Oak<T> : Tree<Oak<T>, T> where T : IComparable<T> { protected override string Kind => "oak"; }
interface IGraph<N, E> where N : INode<N, E> where E : IEdge<N, E> { }
interface INode<N, E> where N : INode<N, E> where E : IEdge<N, E> { E Out { get; } }
interface IEdge<N, E> where N : INode<N, E> where E : IEdge<N, E> { N To { get; } }
struct Town : INode<Town, Road> { public int n; public Road Out => new Road { from = this }; }
struct Road : IEdge<Town, Road> { public Town from; public Town To => new Town { n = from.n + 1 }; }
readonly struct Key<A, B> : IEquatable<Key<A, B>> where A : IEquatable<A> where B : struct, Enum {
    readonly A a; readonly B? b;
    public Key(A a, B? b) { this.a = a; this.b = b; }
    public bool Equals(Key<A, B> o) => a.Equals(o.a) && b.Equals(o.b);
    public override int GetHashCode() => b.GetHashCode();
}
enum Suit : long { Club, Spade }
abstract class Expr<T> { public abstract R Fold<R>(IFold<R> f); }
interface IFold<R> { R Leaf<T>(T x); R Both<A, B>(Expr<A> a, Expr<B> b); }
class Leaf<T>(T x) : Expr<T> { public override R Fold<R>(IFold<R> f) => f.Leaf(x); }
class Both<A, B>(Expr<A> a, Expr<B> b) : Expr<Func<A, B>> {
    public override R Fold<R>(IFold<R> f) => f.Both(a, b);
}
struct Show : IFold<string> {
    public string Leaf<T>(T x) => x switch { int n => "#" + n, string s => s, null => "null", _ =>
        typeof(T).Name };
    public string Both<A, B>(Expr<A> a, Expr<B> b) => "(" + a.Fold(this) + " " + b.Fold(this) + ")";
}
struct Guard<T> : IDisposable { public T name; public void Dispose() => Console.WriteLine("left " + name); }

static class Program {
    static void Say(object x) => Console.WriteLine(x);
    static IEnumerable<U> Map<T, U>(this IEnumerable<T> xs, Func<T, U> f) {
        foreach (T x in xs) yield return f(x);
    }
    static A Fold<T, A>(this IEnumerable<T> xs, A a, Func<A, T, A> f) {
        foreach (T x in xs) a = f(a, x); return a;
    }
    static N Hop<N, E>(N n) where N : INode<N, E> where E : IEdge<N, E> => n.Out.To.Out.To;
    static string Use<D>(D d) where D : IDisposable { using (d) return d?.ToString(); }
    static D Join<D>(D a, D b) where D : Delegate => (D)Delegate.Combine(a, b);
    static T Pick<T>(bool first, T a, in T b) where T : unmanaged => first ? a : b;
    static B Up<B, D>(D d, B b) where D : class, B => d ?? b;
    static bool Same<T>(T a, T b) where T : class => a == b;
    static void Main() {
        var vec = new Vec<Key<string, Suit>> { new("a", Suit.Spade), new("b", null), new("a", Suit.Spade) };
        var table = new Table<Key<string, Suit>, Vec<double?>>();
        foreach (var key in vec) {
            if (!table.TryGet(key, out var list)) table.Put(key, list = new Vec<double?>());
            list.Add(list.Count > 0 ? null : 1.5);
            Say(list.Map(x => x + "!").Fold("", string.Concat));
        }
        Say(new Oak<char> { item = 'm' }.With('z').With('a').With('c').Walk().Fold("", (a, x) =>
            a + x + " "));
        Say(Hop<Town, Road>(default).n);
        Say(new Both<int, Func<string, byte?>>(new Leaf<int>(1),
            new Both<string, byte?>(new Leaf<string>("s"), new Leaf<byte?>(2))).Fold(new Show()));
        Say(Use(new Guard<int> { name = 3 }) + Use<IDisposable>(null));
        Join<Action<string>>(Say, x => Say(x + x))("go");
        Say(Pick(false, 1.5f, 2.5f) + Up<object, string>(null, "up").ToString() + Same("a", "a"));
        int Local<T>(T x) => vec.Count + x.GetHashCode();
        Say(Local(Suit.Spade) + Local('a'));
    }
}
