namespace PvTwin.Formats.Tables;

// The sign before a number's fraction. The other one may then group its thousands.
public enum DecimalMark
{
    Point,
    Comma,
}
