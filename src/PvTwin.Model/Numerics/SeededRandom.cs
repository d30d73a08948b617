namespace PvTwin.Model;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). <see cref="Random"/> does not promise the same numbers in every version of
/// .NET, and the same stream must always give the same figures.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    /// <summary>The precision of a double.</summary>
    private const int SignificantBits = 53;

    private ulong state = seed;

    /// <summary>Draws uniformly from 0 (included) to 1 (excluded).</summary>
    public double Next()
    {
        state += GoldenGamma;
        var topBits = Mix(state) >> (64 - SignificantBits);
        return topBits / (double)(1UL << SignificantBits);
    }

    /// <summary>Draws from the standard normal distribution, by the transform of Box and Muller 1958.</summary>
    public double Normal()
    {
        var radius = Math.Sqrt(-2 * Math.Log(1 - Next()));
        var angle = 2 * Math.PI * Next();
        return radius * Math.Cos(angle);
    }

    /// <summary>Draws uniformly between two bounds.</summary>
    public double Between(double low, double high) => double.Lerp(low, high, Next());

    /// <summary>SplitMix64's finaliser, which scrambles the bits of its counter.</summary>
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
