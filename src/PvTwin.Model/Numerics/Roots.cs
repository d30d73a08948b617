namespace PvTwin.Model;

/// <summary>Root finding in one dimension.</summary>
internal static class Roots
{
    /// <summary>Finds by bisection the point at which a condition stops holding.</summary>
    /// <param name="isBelow">True below the point, and false from it on.</param>
    /// <returns>A value at or above the point, and within the tolerance of it.</returns>
    /// <remarks>MathNet's root finders need a function with a zero, and may end on either side of it.</remarks>
    public static double Bisect(Func<double, bool> isBelow, double low, double high, double tolerance)
    {
        while (high - low > tolerance)
        {
            var middle = (low + high) / 2;
            if (isBelow(middle))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }
}
