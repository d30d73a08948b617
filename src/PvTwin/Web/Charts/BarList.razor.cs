using Microsoft.AspNetCore.Components;

namespace PvTwin.Web.Charts;

/// <summary>A table of horizontal bars on one scale, drawn without a script.</summary>
public sealed partial class BarList
{
    /// <summary>On a phone, labels longer than this stand above their bars.</summary>
    private const int MaxLabelLengthBesideBar = 32;

    /// <summary>Avoids a division by zero when all values are zero.</summary>
    private const double MinScaleLength = 1e-9;

    private double scaleStart;
    private double scaleLength;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter, EditorRequired]
    public IReadOnlyList<Bar> Of { get; set; } = [];

    [Parameter]
    public Hue Hue { get; set; }

    /// <summary>The scale reaches at least this far.</summary>
    [Parameter]
    public double Most { get; set; }

    private bool HasLongLabels => Of.Any(bar => bar.Label.Length > MaxLabelLengthBesideBar);

    protected override void OnInitialized()
    {
        List<double> onScale = [0, Most, .. Of.SelectMany(ValuesOf)];
        scaleStart = onScale.Min();
        scaleLength = Math.Max(MinScaleLength, onScale.Max() - scaleStart);
    }

    private static double[] ValuesOf(Bar bar) => [bar.Value ?? 0, bar.Spread?.Low ?? 0, bar.Spread?.High ?? 0];

    private Hue HueOf(Bar bar) => bar.Value < 0 || bar.IsAlarming ? Hue.Fault : Hue;

    private string LeftEdge(double value) => Position(Math.Min(0, value));

    private string Width(double value) => PercentOfScale(Math.Abs(value));

    private string Position(double value) => PercentOfScale(value - scaleStart);

    private string PercentOfScale(double length) => FormattableString.Invariant($"{100 * length / scaleLength:0.##}%");
}
