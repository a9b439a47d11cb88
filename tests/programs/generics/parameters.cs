// What code can do with a type parameter: statics, construction, exceptions, arrays, closures and names.
using System;

[assembly: System.Reflection.AssemblyVersion("1.2.3.4")]

class Cell<T> {
    public static int count;
    public static T last;
    static Cell() {
        Console.WriteLine("init " + typeof(T)); if (typeof(T) == typeof(char)) throw new Exception("no");
    }
    public class Inner<U> {
        public static int count; public enum Mode { On, Off } public struct Part { T t; U u; }
    }
    public delegate T Make<U>(U u);
}
class Child<T> : Cell<T[]> { public static int own = Cell<T>.count + 100; }
interface IStatic<T> { static int count = 5; static int Next() => ++count; }
class Fault<T> : Exception { public T item; }
class SubFault<T> : Fault<T[]> { }
struct Started {
    public int n; public Started() { n = 7; } public override string ToString() => "started" + n;
}
struct Failing { public Failing() { throw new Fault<int>(); } }
class Throws { public Throws() { throw new Fault<string>(); } }
class Needy { public Needy(int x) { } }
struct Pair<A, B> { public A a; public B b; }
class Outer { public class Inner<T> { } public class Leaf { } }
namespace Deep.Space { class Outer<T> { public class Plain { public class In<U, V> { } } } }
interface IShow { string Show(); }
struct Plain : IShow { public string Show() => "plain"; }

static class Program {
    static void Say(object x) => Console.WriteLine(x ?? "null");
    static void Try(Func<object> f) {
        try { Say(f());
        } catch (Exception e) { Say(e.GetType() + ": " + e.Message + e.InnerException?.GetType()); }
    }
    static string Catch<E>(Exception thrown) where E : Exception {
        try { try { throw thrown; } catch (E e) { return "caught " + e.GetType(); } }
        catch (Fault<E[]>) { return "array"; }
        catch (Exception e) when (e is Fault<E>) { return "filtered"; }
        catch { return "missed"; }
    }
    static T New<T>() where T : new() => new T();
    static void Swap<T>(ref T a, ref T b) { T t = a; a = b; b = t; }
    static object Shuffle<T>(T[] items, T x) {
        T[,] grid = new T[2, 2];
        items[0] = x;
        grid[1, 0] = items[0];
        Say(items[0].ToString());
        Swap(ref grid[1, 0], ref items[1]);
        return items[1] + " " + grid;
    }
    static string Show<T>(T x) where T : IShow { T copy = x; return x.Show() + x.Show() + copy.Show(); }
    static Func<U, Pair<T, U>> Curry<T, U>(T t) => u => new Pair<T, U> { a = t, b = u };
    static T Max<T>(T a, T b) where T : IComparable<T>, IEquatable<T> =>
        a.Equals(b) || a.CompareTo(b) > 0 ? a : b;
    static int Hash<T>(T x) where T : Enum => x.GetHashCode() + x.CompareTo(x) + (x.HasFlag(x) ? 10 : 0);
    static T As<T>(object x) where T : class => x as T;
    static void Name(Type t) => Say(t + " | " + t.Name + " | " + t.Namespace + " | " + t.BaseType);
    static void Main() {
        Cell<int>.count++; Cell<string>.count += 2; Cell<object>.count += 3; Cell<int>.Inner<int>.count += 4;
        Say(Cell<int>.count + " " + Cell<string>.count + Cell<uint>.count + Cell<int>.Inner<long>.count);
        Say(Child<int>.own + " " + Child<int>.count + IStatic<int>.Next() + IStatic<int>.Next() +
            IStatic<byte>.Next());
        Try(() => Cell<char>.count); Try(() => Cell<char>.last);
        Say(Catch<Fault<int>>(new Fault<int>()) + Catch<Fault<int>>(new Fault<uint>()));
        Say(Catch<Fault<int[]>>(new SubFault<int>()) + Catch<Fault<object>>(new Fault<string>()));
        Say(Catch<SystemException>(new SubFault<SystemException>()) +
            Catch<SystemException>(new Fault<SystemException>()));
        Try(() => throw new SubFault<Pair<int, string>>());
        Try(() => New<Started>()); Try(() => New<Failing>()); Try(() => New<Throws>()); Try(() => New<int>());
        Try(() => New<object>()); Try(() => New<Fault<int>>().item); Try(() => New<Cell<char>>());
        Try(() => New<System.Text.StringBuilder>().Append(1)); Try(() => New<Cell<int>.Inner<int>.Mode>());
        Try(Activator.CreateInstance<Needy>); Try(Activator.CreateInstance<IShow>);
        Try(() => Shuffle(new byte[2], (byte)200)); Try(() => Shuffle(new float[2], 0.1f));
        Try(() => Shuffle(new Started[2], new Started())); Try(() => Shuffle<object>(new string[2], "s"));
        Try(() => Shuffle<object>(new string[2], 1));
        Say(Show(new Plain()) + Show<IShow>(new Plain()));
        Pair<sbyte, string> pair = Curry<sbyte, string>(-3)("b");
        Say(pair.a + pair.b + pair + pair.Equals(Curry<sbyte, string>(-3)("b")) +
            pair.Equals(new Pair<byte, string>()));
        Say(Max(1, 2) + Max("b", "a") + Max(2.5, 1) + Max('a', 'z') + Max(true, false) +
            Max<ulong>(1, ulong.MaxValue));
        Say(Hash(Cell<int>.Inner<int>.Mode.Off) + " " + Hash<Enum>(Cell<int>.Inner<int>.Mode.Off));
        Say(As<string>(1) + As<IComparable>(1) + As<ValueType>(2) + As<int[]>(new uint[0]));
        Try(() => (Pair<int, int>)(object)pair); Try(() => (Cell<int>)(object)new Fault<int[]>());
        Try(() => (Cell<Outer.Leaf>)(object)new Outer.Inner<Outer.Leaf[]>());
        Name(typeof(Cell<>)); Name(typeof(Cell<>.Inner<>)); Name(typeof(Child<>));
        Name(typeof(Child<int>[,]));
        Name(typeof(Cell<int>.Inner<string>.Mode)); Name(typeof(Cell<int>.Make<int?>)); Name(typeof(Func<,>));
        Name(typeof(Deep.Space.Outer<Deep.Space.Outer<int>.Plain>.Plain.In<int[], Pair<int, char>>[]));
        Name(typeof(Pair<System.Text.StringBuilder, int>)); Name(typeof(Nullable<>)); Name(typeof(IStatic<>));
        Say(typeof(Cell<>).FullName + typeof(Cell<>.Inner<>).FullName +
            (typeof(Cell<>) == typeof(Cell<int>)));
        Try(() => typeof(Cell<int>).FullName); Try(() => typeof(Cell<Plain[]>.Inner<int?>[]).FullName);
    }
}
