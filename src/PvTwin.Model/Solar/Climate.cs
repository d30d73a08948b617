namespace PvTwin.Model.Solar;

/// <summary>Monthly irradiation on the horizontal, and mean air temperature, from January to December.</summary>
internal sealed record Climate(
    double LatitudeDeg,
    double LongitudeDeg,
    double[] GlobalKwhPerM2,
    double[] DiffuseKwhPerM2,
    double[] TemperatureC
)
{
    private const double MidGermanyLatitudeDeg = 51;

    /// <summary>Added to every distance, so that a site right at a station gets a finite weight.</summary>
    private const double LeastDistanceDeg = 0.05;

    /// <summary>
    /// Summed from the mean test reference years 2015 (base period 1995 to 2012) of the Deutscher Wetterdienst, at the
    /// stations of its climate regions. Braunlage and the Fichtelberg are left out, as they stand for mountain tops.
    /// </summary>
    private static readonly Climate[] Stations =
    [
        // Rostock
        new(
            LatitudeDeg: 54.09,
            LongitudeDeg: 12.14,
            GlobalKwhPerM2: [18.1, 32.2, 64.8, 119.5, 166.9, 175.0, 166.8, 131.3, 85.0, 55.4, 19.6, 10.5],
            DiffuseKwhPerM2: [11.5, 21.0, 34.9, 63.2, 75.5, 78.5, 81.6, 72.2, 48.2, 30.8, 14.2, 9.0],
            TemperatureC: [1.4, 2.0, 4.5, 8.8, 13.2, 16.0, 18.9, 18.9, 15.3, 10.5, 5.7, 2.1]
        ),
        // Bremerhaven
        new(
            LatitudeDeg: 53.56,
            LongitudeDeg: 8.59,
            GlobalKwhPerM2: [17.2, 29.4, 77.2, 113.2, 141.5, 160.5, 154.7, 134.3, 93.9, 57.1, 23.0, 13.6],
            DiffuseKwhPerM2: [12.7, 22.0, 38.8, 62.5, 82.3, 81.0, 80.2, 69.4, 48.6, 32.0, 15.0, 9.5],
            TemperatureC: [2.4, 2.9, 5.4, 9.6, 13.5, 16.1, 18.1, 18.8, 15.2, 11.0, 6.6, 3.0]
        ),
        // Hamburg
        new(
            LatitudeDeg: 53.53,
            LongitudeDeg: 10.01,
            GlobalKwhPerM2: [16.2, 30.4, 67.2, 98.0, 163.5, 144.0, 138.7, 120.5, 91.3, 53.7, 18.5, 11.2],
            DiffuseKwhPerM2: [12.0, 21.3, 39.8, 55.4, 73.4, 78.9, 76.1, 69.1, 51.2, 31.7, 13.3, 8.8],
            TemperatureC: [1.6, 2.4, 5.0, 9.1, 13.5, 16.1, 18.0, 18.3, 14.8, 10.3, 5.7, 2.1]
        ),
        // Potsdam
        new(
            LatitudeDeg: 52.39,
            LongitudeDeg: 13.07,
            GlobalKwhPerM2: [20.0, 35.2, 77.0, 122.2, 155.6, 161.8, 155.9, 145.1, 98.4, 49.7, 22.4, 15.8],
            DiffuseKwhPerM2: [14.5, 22.5, 44.7, 60.5, 81.6, 80.6, 78.9, 68.6, 48.8, 29.7, 16.9, 10.7],
            TemperatureC: [0.5, 2.0, 4.8, 10.2, 14.5, 17.5, 19.5, 19.3, 15.0, 9.9, 4.7, 1.0]
        ),
        // Essen
        new(
            LatitudeDeg: 51.46,
            LongitudeDeg: 7.06,
            GlobalKwhPerM2: [21.4, 34.6, 77.7, 105.7, 140.9, 153.4, 160.2, 131.9, 87.5, 56.8, 25.4, 15.3],
            DiffuseKwhPerM2: [14.3, 23.5, 42.4, 61.6, 80.5, 79.4, 80.8, 67.2, 47.5, 29.9, 16.5, 11.7],
            TemperatureC: [2.8, 3.8, 6.9, 10.7, 14.5, 17.2, 19.0, 19.0, 15.6, 11.3, 6.9, 3.3]
        ),
        // Kassel
        new(
            LatitudeDeg: 51.33,
            LongitudeDeg: 9.47,
            GlobalKwhPerM2: [20.6, 36.5, 68.8, 118.7, 135.3, 164.8, 158.4, 131.8, 98.7, 50.8, 21.5, 14.4],
            DiffuseKwhPerM2: [13.4, 21.5, 46.6, 63.7, 80.7, 78.5, 81.8, 66.5, 53.1, 32.6, 16.3, 12.0],
            TemperatureC: [1.2, 2.3, 5.4, 9.6, 14.1, 16.5, 18.5, 18.4, 14.3, 10.0, 5.6, 1.4]
        ),
        // Chemnitz
        new(
            LatitudeDeg: 50.82,
            LongitudeDeg: 12.92,
            GlobalKwhPerM2: [22.6, 35.0, 66.0, 104.1, 160.7, 151.2, 145.5, 128.8, 105.3, 63.0, 26.0, 16.7],
            DiffuseKwhPerM2: [13.9, 21.8, 40.3, 60.8, 62.5, 86.9, 76.9, 68.2, 44.8, 31.2, 19.7, 13.3],
            TemperatureC: [0.3, 1.4, 4.7, 9.3, 13.8, 17.0, 18.5, 18.6, 14.6, 10.0, 5.1, 1.2]
        ),
        // Bad Marienberg
        new(
            LatitudeDeg: 50.65,
            LongitudeDeg: 7.94,
            GlobalKwhPerM2: [22.4, 34.1, 65.9, 118.9, 138.9, 140.5, 164.9, 132.6, 80.0, 57.5, 21.4, 16.9],
            DiffuseKwhPerM2: [13.9, 22.7, 42.8, 59.0, 75.5, 82.1, 79.6, 72.1, 48.9, 32.1, 16.2, 12.0],
            TemperatureC: [0.2, 1.0, 4.5, 8.3, 12.1, 15.2, 16.6, 16.8, 13.0, 8.9, 4.2, 0.6]
        ),
        // Hof
        new(
            LatitudeDeg: 50.32,
            LongitudeDeg: 11.91,
            GlobalKwhPerM2: [23.8, 37.0, 78.3, 119.8, 144.5, 153.4, 161.7, 141.3, 96.9, 62.8, 24.3, 19.4],
            DiffuseKwhPerM2: [17.2, 24.0, 44.9, 63.1, 79.4, 78.4, 76.2, 62.3, 55.6, 33.6, 18.1, 13.4],
            TemperatureC: [-1.2, 0.2, 3.3, 8.4, 12.9, 15.9, 17.3, 17.5, 13.1, 8.7, 3.7, -0.5]
        ),
        // Mannheim
        new(
            LatitudeDeg: 49.49,
            LongitudeDeg: 8.46,
            GlobalKwhPerM2: [28.4, 42.6, 79.0, 118.5, 152.5, 158.9, 155.3, 143.7, 103.8, 60.6, 30.4, 21.2],
            DiffuseKwhPerM2: [17.5, 24.4, 43.7, 65.7, 81.8, 87.4, 79.4, 69.6, 52.2, 31.4, 19.7, 12.8],
            TemperatureC: [2.5, 4.3, 7.8, 12.3, 16.9, 19.8, 21.2, 21.6, 17.1, 12.1, 6.8, 3.3]
        ),
        // Stötten
        new(
            LatitudeDeg: 48.65,
            LongitudeDeg: 9.87,
            GlobalKwhPerM2: [24.6, 43.4, 74.0, 112.4, 163.9, 172.8, 164.4, 149.8, 99.0, 69.3, 35.1, 18.7],
            DiffuseKwhPerM2: [16.1, 27.7, 42.0, 62.5, 83.1, 86.6, 80.2, 65.6, 50.0, 31.8, 20.4, 14.9],
            TemperatureC: [-0.9, 0.1, 3.5, 7.6, 12.6, 15.2, 16.9, 17.3, 12.8, 8.6, 3.1, -0.4]
        ),
        // Mühldorf
        new(
            LatitudeDeg: 48.24,
            LongitudeDeg: 12.53,
            GlobalKwhPerM2: [25.2, 49.4, 90.5, 115.3, 172.9, 157.5, 174.0, 153.2, 113.8, 52.4, 36.1, 26.2],
            DiffuseKwhPerM2: [19.5, 25.6, 51.0, 60.9, 85.0, 81.3, 80.1, 69.6, 53.7, 33.5, 21.5, 16.9],
            TemperatureC: [-1.1, 0.1, 4.3, 9.1, 13.8, 17.1, 18.1, 18.1, 13.6, 9.1, 3.5, -0.2]
        ),
        // Garmisch-Partenkirchen
        new(
            LatitudeDeg: 47.49,
            LongitudeDeg: 11.10,
            GlobalKwhPerM2: [37.0, 53.5, 95.6, 125.4, 163.9, 137.3, 147.4, 139.5, 94.3, 74.1, 41.5, 28.5],
            DiffuseKwhPerM2: [22.2, 28.1, 46.2, 59.1, 71.0, 72.6, 69.8, 65.8, 49.8, 37.4, 21.7, 17.0],
            TemperatureC: [-2.8, -0.5, 3.4, 7.9, 12.6, 15.4, 16.5, 16.5, 12.4, 8.6, 2.4, -1.6]
        ),
    ];

    /// <summary>The stations' mean, weighted by the inverse cube of their distance.</summary>
    public static Climate Near(double latitudeDeg, double longitudeDeg)
    {
        var weights = Array.ConvertAll(Stations, station => station.WeightAt(latitudeDeg, longitudeDeg));
        return new Climate(
            WeightedMean(weights, station => station.LatitudeDeg),
            WeightedMean(weights, station => station.LongitudeDeg),
            MonthlyMeans(weights, station => station.GlobalKwhPerM2),
            MonthlyMeans(weights, station => station.DiffuseKwhPerM2),
            MonthlyMeans(weights, station => station.TemperatureC)
        );
    }

    private static double WeightedMean(double[] weights, Func<Climate, double> valueOf) =>
        Stations.Zip(weights, (station, weight) => valueOf(station) * weight).Sum() / weights.Sum();

    private static double[] MonthlyMeans(double[] weights, Func<Climate, double[]> monthsOf) =>
        [.. Enumerable.Range(0, 12).Select(month => WeightedMean(weights, station => monthsOf(station)[month]))];

    private double WeightAt(double siteLatitudeDeg, double siteLongitudeDeg)
    {
        // Both distances are in degrees of latitude, which are longer than those of longitude.
        var northDeg = LatitudeDeg - siteLatitudeDeg;
        var eastDeg = Math.Cos(double.DegreesToRadians(MidGermanyLatitudeDeg)) * (LongitudeDeg - siteLongitudeDeg);
        return Math.Pow(LeastDistanceDeg + double.Hypot(northDeg, eastDeg), -3);
    }
}
