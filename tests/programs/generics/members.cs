// Generic virtual methods, overloads that substitution makes equal, default methods and static members.
using System;

abstract class Visitor<R> {
    public abstract R Visit<T>(T x);
    public virtual string Bound<T, U>(T x) where T : U => "base " + typeof(U);
    public virtual Visitor<R> Self<T>() => this;
    public virtual string Same(R x) => "R";
    public virtual string Same(int x) => "int";
    public virtual string Under<T>(T x) where T : R => "under";
}
class Namer<K> : Visitor<string> {
    public override string Visit<T>(T x) => typeof(K) + ":" + typeof(T) + ":" + x;
    public override string Bound<A, B>(A x) => "namer " + (B)x + base.Bound<A, B>(x);
    public override Namer<K> Self<T>() => this;
    public override string Under<T>(T x) => "string " + x;
}
class Middle<R> : Visitor<R> {
    public override R Visit<T>(T x) => default;
    public override string Same(R x) => "middle R";
}
class Ints : Middle<int> { public override string Under<T>(T x) => "int " + x; }
class Nulls : Middle<int?> { public override string Under<T>(T x) => "nullable " + x; }
interface IPair<A, B> { string F(A a); string F(B b); string G<T>(T t, A a); }
class Pair<A, B> : IPair<A, B> {
    public string F(A a) => "A";
    public virtual string F(B b) => "B";
    string IPair<A, B>.G<T>(T t, A a) => "G" + t + a;
}
class SubPair<A, B> : Pair<A, B> { public override string F(B b) => "sub B"; }
interface IOne<T> { string F(); }
class Lower<T> : IOne<T> { string IOne<T>.F() => "lower"; }
class Upper<T, U> : Lower<T>, IOne<U> { string IOne<U>.F() => "upper"; }

interface ITop<T> { string Who() => "top " + typeof(T); int Count { get; set; } void Bump() => Count++; }
interface ILeft<T> : ITop<T> { string ITop<T>.Who() => "left"; }
interface IRight<T> : ITop<T> { string ITop<T>.Who() => "right"; }
interface IBottom<T> : ILeft<T>, IRight<T> { string ITop<T>.Who() => "bottom"; }
interface IAgain<T> : ILeft<T> { abstract string ITop<T>.Who(); }
struct Leftist<T> : ILeft<T> { public int Count { get; set; } }
class Diamond : ILeft<int>, IRight<int>, IBottom<int>, IRight<string>, ITop<char> {
    public int Count { get; set; }
}
class Mended : IAgain<int> { public int Count { get; set; } public string Who() => "mended"; }
class Left<T> : ILeft<T> { public int Count { get; set; } }
class Clash<T, U> : Left<T>, IRight<U> { }

interface INum<T> where T : INum<T> {
    static abstract T Zero { get; }
    static abstract T operator +(T a, T b);
    static virtual string Name<U>() => "num " + typeof(T) + typeof(U) + T.Zero;
}
interface INamed<T> : INum<T> where T : INamed<T> { static string INum<T>.Name<U>() => "named " + typeof(U); }
struct Mod : INum<Mod> {
    public int n;
    public static Mod Zero => new Mod { n = 1 };
    public static Mod operator +(Mod a, Mod b) => new Mod { n = a.n + b.n };
    public override string ToString() => "mod" + n;
}
class Text<K> : INamed<Text<K>> {
    static Text() => Console.WriteLine("init " + typeof(K));
    public string s = "t";
    static Text<K> INum<Text<K>>.Zero => new Text<K>();
    public static Text<K> operator +(Text<K> a, Text<K> b) => new Text<K> { s = a.s + b.s };
    public override string ToString() => s;
}
interface IMake<out T> { static abstract T Make(); static virtual string Tag() => "tag " + typeof(T); }
class Maker : IMake<string> { public static string Make() => "made"; }
class SubMaker : Maker { }
class Remaker : Maker, IMake<object> { static object IMake<object>.Make() => "remade"; }
class Lowest : Remaker, IMake<string> { static string IMake<string>.Make() => "lowest"; }
interface IFull : IMake<string> { static string IMake<string>.Make() => "interface"; }

static class Program {
    static void Say(object x) => Console.WriteLine(x);
    static string Both<R>(Visitor<R> v) => v.Same(default(R)) + "," + v.Same(1);
    static string Both<A, B>(IPair<A, B> p) => p.F(default(A)) + p.F(default(B)) + p.G(1.5, default);
    static string Who<T, U>(ref T x) where T : ITop<U> { x.Bump(); x.Count += 10; return x.Who() + x.Count; }
    static T Sum<T>() where T : INum<T> {
        Func<string> name = T.Name<T[]>;
        Say(name() + T.Name<int>());
        return T.Zero + T.Zero;
    }
    static string Make<M, T>() where M : IMake<T> => M.Make() + M.Tag();
    static void Main() {
        Visitor<string> v = new Namer<byte>();
        Func<long, string> visit = v.Visit;
        Say(v.Visit(1) + v.Visit("s") + visit(2) + v.Bound<int, IComparable>(3) + v.Bound<int, int>(4));
        Say(v.Self<int>().Under("u") + v.Bound<int?, object>(5) + v.Bound<int?, int?>(null));
        Say(Both(new Ints()) + Both(new Middle<char>()) + Both(v));
        Say(((Visitor<int>)new Ints()).Under(3) + ((Visitor<int?>)new Nulls()).Under<int?>(null));
        Say(Both(new Pair<int, int>()) + Both(new SubPair<int, int>()) + Both(new SubPair<string, string>()));
        Say(((IOne<int>)new Upper<int, int>()).F() + ((IOne<int>)new Upper<int, char>()).F());

        var value = new Leftist<int>();
        ITop<int> box = value;
        var diamond = new Diamond();
        Say(Who<Leftist<int>, int>(ref value) + Who<ITop<int>, int>(ref box) +
            Who<Diamond, int>(ref diamond));
        Say(Who<Diamond, string>(ref diamond) + Who<Diamond, char>(ref diamond) +
            ((ITop<int>)new Mended()).Who());
        Say(((ITop<int>)new Clash<int, char>()).Who());
        try { Say(((ITop<int>)new Clash<int, int>()).Who()); } catch (Exception e) { Say(e.GetType()); }

        Say(Sum<Mod>()); Say(Sum<Text<int>>()); Say(Sum<Text<string>>());
        Say(Make<Maker, string>() + Make<SubMaker, string>() + Make<SubMaker, object>());
        Say(Make<Remaker, object>() + Make<Remaker, string>() + Make<Lowest, object>());
        Say(Make<IFull, string>() + Make<IFull, object>());
    }
}
