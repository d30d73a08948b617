namespace PvTwin.Model.Twin.Analyses;

/// <param name="Size">The size in kWp for modules, and in usable kWh for a battery.</param>
internal readonly record struct PricePoint(double Size, decimal GrossEur);

/// <summary>
/// The price of any size, on straight lines between the given points and beyond the outer ones. A single point gives a
/// price in proportion to the size.
/// </summary>
internal static class PriceCurve
{
    /// <summary>Keeps a steep line, extended far beyond its points, from overflowing a decimal.</summary>
    private const double MaxEur = 1e9;

    private const int CentDigits = 2;

    public static decimal GrossEurAt(double size, IEnumerable<PricePoint> given)
    {
        var points = given.OrderBy(point => point.Size).ToList();
        if (points.Count == 1)
        {
            points.Insert(0, new PricePoint(Size: 0, GrossEur: 0));
        }

        var smallerPoints = points.Count(point => point.Size < size);
        var upperIndex = Math.Clamp(smallerPoints, 1, points.Count - 1);
        var lower = points[upperIndex - 1];
        var upper = points[upperIndex];

        var position = (size - lower.Size) / (upper.Size - lower.Size);
        var eur = double.Lerp((double)lower.GrossEur, (double)upper.GrossEur, position);
        return (decimal)Math.Round(Math.Clamp(eur, 0, MaxEur), CentDigits);
    }
}
