return new Calculator.CalculatorCommand().Parse(args).Invoke();
