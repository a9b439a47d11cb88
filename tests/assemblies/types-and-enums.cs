// System.Type without member reflection, what can be made from one, and every way into an enum.
using System.Collections;
using System.Runtime.CompilerServices;

Type[] types = [typeof(int), typeof(string), typeof(Colour), typeof(int?), typeof(int[]), typeof(int[,]),
    typeof(List<int>), typeof(List<>), typeof(IShape), typeof(Shape), typeof(Shape.Square), typeof(Point),
    typeof(void), typeof(decimal), typeof(Span<int>), typeof(Action)];
foreach (Type t in types)
{
    bool[] facts = [t.IsClass, t.IsValueType, t.IsInterface, t.IsAbstract, t.IsSealed, t.IsPublic, t.IsNested,
        t.IsNestedPublic, t.IsEnum, t.IsPrimitive, t.IsArray, t.IsSZArray, t.HasElementType, t.IsPointer,
        t.IsByRef, t.IsByRefLike, t.IsGenericType, t.IsGenericTypeDefinition, t.IsConstructedGenericType,
        t.ContainsGenericParameters, t.IsGenericParameter, t.IsTypeDefinition];
    Show(t, t.Name, t.Namespace, t.BaseType, t.DeclaringType, Type.GetTypeCode(t), Nullable.GetUnderlyingType(t),
        string.Concat(facts.Select(f => f ? 1 : 0)), string.Join<Type>("+", t.GetGenericArguments()));
}
Show(new Dictionary<string, Point>().GetType().GetGenericTypeDefinition() == typeof(Dictionary<,>));
Show(types[5].GetArrayRank(), types[5].GetElementType(), typeof(Point).MakeArrayType(2), types[10].GetInterfaces()[0]);
Show(types[8].IsAssignableFrom(types[10]), types[10].IsSubclassOf(types[9]), types[3].IsInstanceOfType(3),
    types[3].IsAssignableFrom(types[0]), types[9].IsAssignableTo(types[10]), types[6].FullName);
Show(Activator.CreateInstance(types[10]), Activator.CreateInstance(types[11]), Activator.CreateInstance(types[3]));
Try(() => Activator.CreateInstance(types[8]));
Try(() => Activator.CreateInstance(types[9]));
Try(() => types[0].GetGenericTypeDefinition());
Show(Convert.ChangeType("12", typeof(long)), Convert.ChangeType(Colour.Blue, TypeCode.Double));

Show(string.Join(",", Enum.GetValues<Colour>()), string.Join(",", Enum.GetNames<Access>()),
    Enum.GetValues(typeof(Access)).GetValue(2), Enum.GetValuesAsUnderlyingType<Access>(), Enum.GetName(Colour.Red),
    Enum.GetNames(typeof(DayOfWeek))[1], Enum.GetUnderlyingType(typeof(Access)), Colour.Red.GetTypeCode());
Show(Enum.Parse<Access>("read, write", true), Enum.Parse(typeof(Colour), "7"), Enum.TryParse("x", out Colour c), c,
    Enum.IsDefined((Colour)5), Enum.IsDefined(typeof(Colour), "Red"), Enum.ToObject(typeof(Access), 3),
    Enum.ToObject(typeof(Colour), (object)2L), Enum.Format(typeof(Access), (byte)3, "X"), $"{Access.Write:D}",
    Convert.ToInt64(Colour.Red));
Try(() => Enum.Parse<Colour>("red"));
Try(() => Enum.Parse<Access>("300"));
Try(() => Enum.Format(typeof(Colour), 1L, "G"));
Try(() => Enum.GetNames(typeof(int)));
Show(string.Join(",", new[] { Colour.Blue, Colour.Red, Colour.Green }.Order()),
    string.Join(",", new Point?[] { new(2), null, new(1) }.Order()), new HashSet<int?> { 1, null, 1 }.Count);

Array grid = Array.CreateInstance(typeof(Point), [2, 3], [-1, 5]);
grid.SetValue(new Point(4), 0, 7);
Show(grid, ((Point[,])grid.Clone())[0, 7], grid.GetUpperBound(1), grid.GetValue(-1, 5), grid.LongLength);
Try(() => grid.GetValue(1, 5));
Array shifted = Array.CreateInstance(typeof(int), [4], [10]);
for (int i = 10; i < 14; i++) shifted.SetValue(i * 7 % 5, i);
Array.Sort(shifted);
Show(shifted, Array.IndexOf(shifted, 2), Array.BinarySearch(shifted, 4), ((IList)shifted).Contains(1));
Array.Reverse(shifted);
Show(string.Join(",", shifted.Cast<int>()));
byte[] bytes = new byte[8];
Buffer.BlockCopy(new short[,] { { 1, 2 }, { 3, 4 } }, 2, bytes, 0, 6);
Show(Convert.ToHexString(bytes), Buffer.ByteLength(shifted));
object[] words = new string[] { "a", "b", "c" };
Show(words[1..], new ReadOnlySpan<object>(words).Length);
Try(() => new Span<object>(words).Length);
Try(() => { Array.ConstrainedCopy(new int[1], 0, new object[1], 0, 1); return 0; });

static void Show(params object?[] items) => Console.WriteLine(string.Join(" ", items));
static void Try(Func<object?> action)
{
    try { Show(action()); }
    catch (Exception e) { Show(e.GetType().Name, e.HResult.ToString("X"), e.Message); }
}

enum Colour { Red = -1, Green, Blue = 2 }
[Flags] enum Access : byte { None, Read, Write }
public interface IShape;
public abstract class Shape { public sealed class Square : Shape, IShape; }
record struct Point(int X) : IComparable<Point> { public int CompareTo(Point other) => X - other.X; }
