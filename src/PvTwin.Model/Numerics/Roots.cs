namespace PvTwin.Model;

internal static class Roots
{
    /// <summary>The point, to within the tolerance and never short of it, at which a condition that holds at <paramref name="low"/> stops.</summary>
    /// <remarks>MathNet's root finders need a function with a zero, and may end on either side of it.</remarks>
    public static double Bisect(Func<double, bool> isBelow, double low, double high, double tolerance)
    {
        while (high - low > tolerance)
        {
            var middle = (low + high) / 2;
            (low, high) = isBelow(middle) ? (middle, high) : (low, middle);
        }

        return high;
    }
}
