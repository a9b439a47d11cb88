// Formatting, parsing and converting numbers. The expected output is .NET 10's.
using System;
using System.Globalization;

static class Numbers
{
    delegate object Step();
    static void Show(Step step)
    {
        try { Console.WriteLine(step()); } catch (Exception e) { Console.WriteLine(e.GetType().Name + ": " + e.Message); }
    }

    static void Formats()
    {
        string[] formats = { "", "G", "G3", "g10", "G17", "R", "F", "F0", "f4", "F20", "N", "N0", "E", "e2", "E0", "P", "P0", "C", "C1", "D", "D8", "X", "x4", "B",
            "0", "000", "#", "#.##", "0.00", "#,##0.0", "#,,", "0,.0", "0%", "0.0e+0", "00.0E00", "#;(#);zero", "0.0;;-", "'a'0\\%\"b\"", ".0", "x#y", "00-00", "Q" };
        object[] values = { 0, 7, -1234567, Int32.MinValue, (sbyte)-5, (byte)200, (short)-300, UInt32.MaxValue, Int64.MinValue, UInt64.MaxValue,
            0.0, -0.0, 0.5, 2.5, 0.125, -0.004, 1234.5678, 0.00001, 1e15, 123456789012345.6, 1e21, 0.1f, 1e7f, 16777216f, Double.NaN, Single.NegativeInfinity };
        foreach (string format in formats)
        {
            Console.Write(format + ":");
            foreach (IFormattable value in values)
                try { Console.Write(" " + value.ToString(format, CultureInfo.InvariantCulture)); } catch (FormatException) { Console.Write(" !"); }
            Console.WriteLine();
        }
        foreach (double d in new[] { 5e-324, Double.MaxValue, 2.2250738585072014e-308, 0.1 + 0.2, 1 / 3.0, 9007199254740992, 5.0000000000000009, 1e8, 1e9, 1e14, 1e16, 1e17, 1e23, 1e-5, 0.0001, 100, 1.2345678901234568e17 })
            Console.WriteLine(d + " " + (float)d);
    }

    static void Parsing()
    {
        foreach (string s in new[] { "12", " -12 ", "+7", "-0", "", "1 2", "1,000", "2147483648", "-2147483648", "256", "1e3", ".5", "5.", "1e999", "-Infinity", "nan", "0x10", "ff", null })
        {
            int i; byte b; double d; long h;
            Console.WriteLine(Int32.TryParse(s, out i) + " " + i + " " + Byte.TryParse(s, out b) + " " + b + " " + Double.TryParse(s, out d) + " " + d + " " + Int64.TryParse(s, NumberStyles.HexNumber, null, out h) + " " + h);
            Show(() => Int32.Parse(s));
        }
        Show(() => Boolean.Parse(" tRue "));
        Show(() => Boolean.Parse("yes"));
        Show(() => Char.Parse("ab"));
        Show(() => UInt64.Parse("18446744073709551615"));
        Show(() => UInt16.Parse("-1"));
        Show(() => Single.Parse("0.1", CultureInfo.InvariantCulture));
        Show(() => SByte.Parse("FF", NumberStyles.HexNumber));
    }

    static void Conversions()
    {
        Show(() => Convert.ToInt32(2.5) + " " + Convert.ToInt32(3.5) + " " + Convert.ToInt64(-0.5) + " " + Convert.ToByte(true) + " " + Convert.ToChar(65) + " " + Convert.ToBoolean(-1L));
        Show(() => Convert.ToByte(256));
        Show(() => Convert.ToUInt32(-1));
        Show(() => Convert.ToInt32(Double.NaN));
        Show(() => Convert.ToInt64(UInt64.MaxValue));
        Show(() => Convert.ToDouble(UInt64.MaxValue) + " " + Convert.ToSingle("1.5") + " " + Convert.ToInt32((string)null) + " " + Convert.ToInt32((object)"42") + " " + Convert.ToDouble((object)7));
        Show(() => Convert.ToString(-1, 2) + " " + Convert.ToString(255L, 16) + " " + Convert.ToString((short)-8, 8) + " " + Convert.ToInt32("ffffffff", 16) + " " + Convert.ToInt32("-17", 10));
        Show(() => BitConverter.ToString(BitConverter.GetBytes(1.5)) + " " + BitConverter.ToInt16(BitConverter.GetBytes(-2), 2) + " " + BitConverter.ToSingle(BitConverter.GetBytes(0.25f), 0));
        Show(() => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(1.0) + 1) + " " + BitConverter.IsLittleEndian + " " + BitConverter.ToBoolean(BitConverter.GetBytes(true), 0));
        Show(() => new IntPtr(-5).ToInt64() + " " + IntPtr.Size + " " + (IntPtr.Zero == new IntPtr(0)) + " " + new UIntPtr(9) + " " + IntPtr.Add(IntPtr.Zero, 3));
        Show(() => 1.CompareTo(2) + " " + ((byte)9).CompareTo((byte)200) + " " + 'a'.CompareTo('d') + " " + UInt32.MaxValue.CompareTo(1u) + " " + true.CompareTo(false) + " " + 1.CompareTo(null));
        Show(() => Double.NaN.CompareTo(0.0) + " " + Double.NaN.Equals(Double.NaN) + " " + 0.0.Equals(-0.0) + " " + 1.Equals(1L) + " " + ((object)2).Equals(2));
        Show(() => 1.CompareTo("1"));
        Show(() => (-7).GetHashCode() + " " + (1L << 40).GetHashCode() + " " + 1.5.GetHashCode() + " " + 'a'.GetHashCode() + " " + true.GetHashCode() + " " + 2f.GetHashCode());
    }

    static void Mathematics()
    {
        Show(() => Math.Round(2.5) + " " + Math.Round(-2.5, MidpointRounding.AwayFromZero) + " " + Math.Round(1.2345, 2) + " " + Math.Truncate(-1.7) + " " + Math.Ceiling(-0.5) + " " + Math.Floor(1e300));
        Show(() => Math.Max(0.0, -0.0) + " " + Math.Min(0.0, -0.0) + " " + Math.Max(Double.NaN, 1) + " " + Math.Min(1f, Single.NaN) + " " + Math.Max(3u, UInt32.MaxValue) + " " + Math.Clamp(9, 1, 5));
        Show(() => Math.Pow(2, 0.5) + " " + Math.Log(8, 2) + " " + Math.Log(2, 1) + " " + Math.Atan2(1, -1) + " " + Math.IEEERemainder(7, 4) + " " + Math.Cbrt(27) + " " + MathF.Sqrt(2));
        Show(() => Math.Abs(-3L) + " " + Math.Sign(-0.1) + " " + Math.BigMul(1 << 30, 8) + " " + Double.IsNegative(-0.0) + " " + Single.IsFinite(1) + " " + Double.IsInfinity(-1 / 0.0));
        Show(() => Math.Abs(Int32.MinValue));
        Show(() => Math.Sign(Double.NaN));
        foreach (double d in new[] { Double.NaN, 1e20, -1e20, 300.7, -1.5, 3e9 })
            Console.WriteLine((int)d + " " + (uint)d + " " + (long)d + " " + (ulong)d + " " + (byte)d + " " + (short)d);
    }

    static void Main() { Formats(); Parsing(); Conversions(); Mathematics(); }
}
