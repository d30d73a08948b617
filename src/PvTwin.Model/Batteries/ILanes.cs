using System.Numerics;
using System.Runtime.Intrinsics;

namespace PvTwin.Model.Batteries;

/// <summary>
/// The arithmetic of one or several systems side by side, so that the dispatch is written once for every width.
/// </summary>
internal interface ILanes<T>
{
    /// <summary>How many lanes one value holds.</summary>
    static abstract int Count { get; }

    /// <summary>The same number in every lane.</summary>
    static abstract T All(float value);

    static abstract T Load(float[] values, int first);

    static abstract void Store(T lanes, float[] values, int first);

    static abstract T Add(T a, T b);

    static abstract T Subtract(T a, T b);

    static abstract T Multiply(T a, T b);

    /// <summary>a × b + c, in one instruction where the processor has it.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);
}

/// <summary>A single system, in plain arithmetic.</summary>
internal readonly struct OneLane : ILanes<float>
{
    public static int Count => 1;

    public static float All(float value) => value;

    public static float Load(float[] values, int first) => values[first];

    public static void Store(float lanes, float[] values, int first) => values[first] = lanes;

    public static float Add(float a, float b) => a + b;

    public static float Subtract(float a, float b) => a - b;

    public static float Multiply(float a, float b) => a * b;

    public static float MultiplyAdd(float a, float b, float c) => float.MultiplyAddEstimate(a, b, c);

    public static float Min(float a, float b) => float.MinNative(a, b);

    public static float Max(float a, float b) => float.MaxNative(a, b);
}

/// <summary>As many systems as the processor's usual vector holds.</summary>
internal readonly struct VectorLanes : ILanes<Vector<float>>
{
    public static int Count => Vector<float>.Count;

    public static Vector<float> All(float value) => new(value);

    public static Vector<float> Load(float[] values, int first) => new(values, first);

    public static void Store(Vector<float> lanes, float[] values, int first) => lanes.CopyTo(values, first);

    public static Vector<float> Add(Vector<float> a, Vector<float> b) => a + b;

    public static Vector<float> Subtract(Vector<float> a, Vector<float> b) => a - b;

    public static Vector<float> Multiply(Vector<float> a, Vector<float> b) => a * b;

    public static Vector<float> MultiplyAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        Vector.MultiplyAddEstimate(a, b, c);

    public static Vector<float> Min(Vector<float> a, Vector<float> b) => Vector.MinNative(a, b);

    public static Vector<float> Max(Vector<float> a, Vector<float> b) => Vector.MaxNative(a, b);
}

/// <summary>Sixteen systems. .NET keeps <see cref="Vector{T}"/> at 256 bits even where the processor has 512.</summary>
internal readonly struct WideLanes : ILanes<Vector512<float>>
{
    public static int Count => Vector512<float>.Count;

    public static Vector512<float> All(float value) => Vector512.Create(value);

    public static Vector512<float> Load(float[] values, int first) => Vector512.Create(values, first);

    public static void Store(Vector512<float> lanes, float[] values, int first) => lanes.CopyTo(values, first);

    public static Vector512<float> Add(Vector512<float> a, Vector512<float> b) => a + b;

    public static Vector512<float> Subtract(Vector512<float> a, Vector512<float> b) => a - b;

    public static Vector512<float> Multiply(Vector512<float> a, Vector512<float> b) => a * b;

    public static Vector512<float> MultiplyAdd(Vector512<float> a, Vector512<float> b, Vector512<float> c) =>
        Vector512.MultiplyAddEstimate(a, b, c);

    public static Vector512<float> Min(Vector512<float> a, Vector512<float> b) => Vector512.MinNative(a, b);

    public static Vector512<float> Max(Vector512<float> a, Vector512<float> b) => Vector512.MaxNative(a, b);
}
