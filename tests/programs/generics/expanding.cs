// Recursion that names ever larger types, through fields, statics, virtual methods, casts and branches.
using System;

struct Twin<T> {
    public T a, b;
}
class Left<T> {}
class Right<T> {}
class Node<T> {
    public Node<Node<T>> next;
    public static Node<T[]> wide;
    public virtual Node<Node<T>> Grow() => next = new Node<Node<T>>();
    public virtual int Depth() => next == null ? 0 : 1 + next.Depth();
    public bool Precedes(object other) => other is Node<Node<T>>;
}
class Seq<T> {
    T head;
    Seq<Twin<T>> tail;
    public static Seq<T> Cons(T x, Seq<T> rest) {
        if (rest == null)
            return new Seq<T> { head = x };
        return new Seq<T> { head = x,
                            tail = Seq<Twin<T>>.Cons(new Twin<T> { a = x, b = rest.head }, rest.tail) };
    }
    public int Count() => 1 + (tail == null ? 0 : tail.Count());
}
class Chain<T> {
    public static int n;
    static Chain() {
        Console.WriteLine(typeof(T));
        if (Program.fuel-- > 0)
            n = Chain<Left<T>>.n + 1;
    }
}
abstract class Nat {
    public abstract Nat Next();
    public abstract int Value();
}
class Zero : Nat {
    public override Nat Next() => new After<Zero>();
    public override int Value() => 0;
}
class After<N> : Nat
    where N : Nat, new() {
    public override Nat Next() => new After<After<N>>();
    public override int Value() => 1 + new N().Value();
}
class Digger {
    public virtual Type Dig<T>(int n) => n == 0 ? typeof(T) : Dig<T[]>(n - 1);
}

static class Program {
    public static int fuel = 3;
    static int Branch<T>(int n) => n == 0 ? 1 : Branch<Left<T>>(n - 1) + Branch<Right<T>>(n - 1);
    static void Main() {
        var node = new Node<int>();
        node.Grow().Grow().Grow();
        Console.WriteLine(node.Depth() + " " + node.Precedes(node.next) + Node<int>.wide);
        Seq<int> seq = null;
        for (int i = 0; i < 4; i++)
            seq = Seq<int>.Cons(i, seq);
        Console.WriteLine(seq.Count());
        Console.WriteLine(Chain<int>.n);
        Console.WriteLine(new Zero().Next().Next().Next().Next().Value());
        Console.WriteLine(new Digger().Dig<int>(4));
        Console.WriteLine(Branch<int>(4));
    }
}
