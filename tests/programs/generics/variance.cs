// Variance in casts, dispatch, delegates and array stores, and vectors as IEnumerable<T>.
using System;
using System.Collections;
using System.Collections.Generic;

interface IOut<out T> { string Get(); string Pick<U>() => "default " + typeof(T) + typeof(U); }
interface IIn<in T> { string Put(T item); }
interface IBoth<in A, out B, C> { }
delegate R Map<in A, out R>(A a);
class Animal { }
class Cat : Animal { }
class Dog : Animal { }
enum Small : byte { One = 1 }
enum Wide { One = 1, Two }
class Two : IOut<Cat>, IOut<Dog>, IIn<Animal>, IIn<object> {
    string IOut<Cat>.Get() => "cat";
    string IOut<Dog>.Get() => "dog";
    string IIn<Animal>.Put(Animal a) => "animal";
    string IIn<object>.Put(object a) => "object";
}
class Again : Two, IOut<Dog> { public virtual string Get() => "again"; }
class Later : Again { public override string Get() => "later"; }
class Exact : IOut<Cat>, IOut<Animal> {
    string IOut<Cat>.Get() => "cat";
    string IOut<Animal>.Get() => "animal";
}
class Any<T> : IOut<T>, IIn<T>, IBoth<T, T, T> {
    public string Get() => "any " + typeof(T);
    public string Put(T item) => "put " + typeof(T);
}
struct Boxed<T> : IOut<T> { public int n; public string Get() => "boxed " + typeof(T) + ++n; }
class Loop : IIn<IIn<Loop>> { public string Put(IIn<Loop> x) => "loop"; }

static class Program {
    static object[] all = {
        new Two(), new Any<Cat>(), new Any<object>(), new Any<int>(), new Any<Cat[]>(), new Any<int[]>(),
        new Any<IOut<Cat>>(), new Any<IIn<Animal>>(), new Boxed<Cat>(), new Loop(), new Any<Wide>(),
        new Cat[1], new Cat[1, 1], new Cat[1][], new int[1], new uint[1], new Wide[1], new Small[1],
        new bool[1], new char[1], new short[1], new int[1][], new long[1], new nint[1], new float[1],
        new int?[1], new IOut<Cat>[1], new Boxed<Cat>[1], "text", 1, (Func<Cat>)(() => null),
        (Func<int>)(() => 1), (Action<Animal>)(x => { }), (Map<Animal, Cat>)(x => null), new object[0],
    };
    static void Row<T>() {
        string row = "";
        T[] place = new T[1];
        foreach (object x in all) {
            int mark = x is T ? 1 : 0;
            if (typeof(T).IsInstanceOfType(x)) mark += 2;
            try { ((object[])(object)place)[0] = x; mark += 4; } catch (ArrayTypeMismatchException) { }
            row += mark == 0 ? "." : mark.ToString();
        }
        Console.WriteLine(row + " " + typeof(T));
    }
    static string Get<T>(T x) where T : IOut<Animal> => x.Get() + x.Get() + x.Pick<int>();
    static void Each<T>(object items) {
        IEnumerator<T> cursor = ((IEnumerable<T>)items).GetEnumerator();
        try { _ = cursor.Current; } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        while (cursor.MoveNext()) Console.WriteLine(cursor.Current + " " + ((IEnumerator)cursor).Current);
        try { _ = cursor.Current; } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        Console.WriteLine(cursor.GetType());
    }
    static IEnumerable<T> Twice<T>(IEnumerable<T> items) {
        try { foreach (T x in items) { yield return x; yield return x;
        } } finally { Console.WriteLine("end"); }
    }
    static void Main() {
        Row<IOut<Animal>>(); Row<IOut<object>>(); Row<IOut<int>>(); Row<IOut<uint>>(); Row<IOut<ValueType>>();
        Row<IOut<Animal[]>>(); Row<IOut<uint[]>>(); Row<IOut<IEnumerable<Animal>>>(); Row<IOut<Array>>();
        Row<IOut<IOut<object>>>(); Row<IOut<IIn<Cat>>>(); Row<IIn<Cat>>(); Row<IIn<int>>(); Row<IIn<Loop>>();
        Row<IIn<IOut<Cat>>>(); Row<IIn<IIn<object>>>(); Row<IIn<Two>>(); Row<IBoth<Cat, object, Cat>>();
        Row<IBoth<Cat, object, object>>(); Row<IEnumerable<object>>(); Row<IEnumerable<Animal>>();
        Row<IEnumerable<int>>(); Row<IEnumerable<uint>>(); Row<IEnumerable<Wide>>();
        Row<IEnumerable<sbyte>>();
        Row<IEnumerable<bool>>(); Row<IEnumerable<char>>(); Row<IEnumerable<ushort>>();
        Row<IEnumerable<long>>();
        Row<IEnumerable<nuint>>(); Row<IEnumerable<uint[]>>(); Row<IEnumerable<IEnumerable<uint>>>();
        Row<IEnumerable<int?>>(); Row<IEnumerable<IOut<Animal>>>(); Row<IOut<Animal>[]>(); Row<IEnumerable>();
        Row<IEnumerable<Animal>[]>(); Row<IComparable<int>>(); Row<IComparable<string>>();
        Row<IEquatable<int>>();
        Row<Func<object>>(); Row<Action<Cat>>(); Row<Action<object>>(); Row<Map<Cat, Animal>>();

        IOut<Animal>[] sources = { new Two(), new Again(), new Later(), new Exact(), new Any<Dog>(),
            new Boxed<Cat>() };
        foreach (IOut<Animal> source in sources) Console.WriteLine(Get(source) +
            ((IOut<object>)source).Get());
        Console.WriteLine(Get(new Boxed<Dog>()));
        Console.WriteLine(((IIn<Cat>)new Two()).Put(null) + ((IIn<string>)new Two()).Put(null));
        Func<string> bound = sources[2].Get;
        Func<object> wider = bound;
        Console.WriteLine(wider() + " " + wider.GetType());
        try { wider += () => new object(); } catch (ArgumentException e) { Console.WriteLine(e.Message); }
        wider += bound;
        Console.WriteLine(wider() + " " + wider.GetType() + wider.GetInvocationList().Length);
        Each<uint>(new[] { -1 }); Each<Wide>(new[] { 2 }); Each<int>(new[] { Wide.Two });
        Each<object>(new[] { "s" });
        Each<int?>(new int?[] { 1, null }); Each<Cat>(new Cat[0]);
        foreach (char c in Twice("ab")) Console.Write(c);
        foreach (object x in Twice<object>(Twice(new[] { "x" }))) Console.Write(x);
        try { _ = (IOut<Dog>)all[1]; } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
    }
}
