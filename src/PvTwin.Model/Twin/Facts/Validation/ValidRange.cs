using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>The values that a numeric field may take, both ends included. An absent value always passes.</summary>
/// <param name="Meaning">The unit, best with an example. A refusal ends with it.</param>
internal sealed record ValidRange(double Min, double Max, Message Meaning)
{
    /// <summary>
    /// Makes the range of a rate or a share. Its example shows the fraction, as users are apt to type per cent.
    /// </summary>
    public static ValidRange Fraction(double min, double max, double example = 0.02)
    {
        var percent = Math.Round(100 * example, digits: 6);
        return new ValidRange(min, max, UnitMessages.Fraction(example, percent));
    }

    /// <summary>Whether the value lies within the range, which NaN never does.</summary>
    public bool Contains(double value) => value >= Min && value <= Max;

    public void Check(double? value, string field) => Require.Between(value, Min, Max, field, Meaning);

    public void Check(decimal? value, string field) => Check((double?)value, field);

    public void Check(int? value, string field) => Check((double?)value, field);
}
